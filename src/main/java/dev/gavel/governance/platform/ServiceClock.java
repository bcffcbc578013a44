package dev.gavel.governance.platform;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The service's only source of time; inject it as a {@link Clock}. Only the demo and the tests ever move it. */
@Component
public final class ServiceClock extends Clock {
    private final ZoneId zone;
    private volatile Duration shift = Duration.ZERO;

    ServiceClock(@Value("${gavel.zone:UTC}") ZoneId zone) {
        this.zone = zone;
    }

    /** Jumps to a moment and runs on from there, for every thread, until {@link #reset}. */
    public void moveTo(Instant moment) {
        shift = Duration.between(Instant.now(), moment);
    }

    public void reset() {
        shift = Duration.ZERO;
    }

    /** In whole microseconds, so that a moment comes back from PostgreSQL unchanged. */
    @Override
    public Instant instant() {
        return Instant.now().plus(shift).truncatedTo(ChronoUnit.MICROS);
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
        return Clock.offset(Clock.system(other), shift);
    }
}
