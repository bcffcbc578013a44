package dev.gavel.governance.publishing;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Outage;
import dev.gavel.governance.platform.RecurringJob;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Brings every started index up to its last close. It runs all day, so that it catches up after late prices or downtime. */
@Component
class DailyJob implements RecurringJob {
    private static final Logger LOG = LoggerFactory.getLogger(DailyJob.class);

    private final Rulebooks rulebooks;
    private final Launches launches;
    private final Publisher publisher;
    private final Disruptions disruptions;
    private final Stoppages stoppages;
    private final Clock clock;
    private final LocalTime close;

    DailyJob(
            Rulebooks rulebooks,
            Launches launches,
            Publisher publisher,
            Disruptions disruptions,
            Stoppages stoppages,
            Clock clock,
            @Value("${gavel.publishing.close:22:00}") String close) {
        this.rulebooks = rulebooks;
        this.launches = launches;
        this.publisher = publisher;
        this.disruptions = disruptions;
        this.stoppages = stoppages;
        this.clock = clock;
        this.close = LocalTime.parse(close);
    }

    @Override
    public String name() {
        return "daily-publication";
    }

    @Override
    public String cron() {
        return "0 */10 * * * *";
    }

    @Override
    public void run() {
        LevelSources.inOrderOfDependence(rulebooks.today()).forEach(this::run);
    }

    /** One index's failure holds up only what is built on it. */
    void run(IndexDefinition index) {
        try {
            if (!launches.of(index).isEmpty()) {
                Publisher.Outcome outcome = publisher.publishPriced(Actor.SYSTEM, index.code(), lastClosed(index));
                if (outcome.waiting() == null) {
                    // A closure or a termination may have taken away the day that it was waiting for.
                    stoppages.note(index.code(), null);
                }
            }
        } catch (BadInput | Conflict problem) {
            stoppages.note(index.code(), problem.getMessage());
        } catch (RuntimeException failure) {
            if (Outage.explains(failure)) {
                throw failure; // The scheduler tries again as soon as the database is back.
            }
            LOG.error("Could not publish {}", index.code(), failure);
            stoppages.note(index.code(), "Gavel failed. The service's log has the cause.");
        }
    }

    /** Today once its market has closed, early or at the usual time; until then, yesterday. */
    LocalDate lastClosed(IndexDefinition index) {
        LocalDate today = LocalDate.now(clock);
        Instant closes = disruptions
                .earlyClose(index.calendar(), today)
                .orElseGet(() -> today.atTime(close).atZone(clock.getZone()).toInstant());
        return clock.instant().isBefore(closes) ? today.minusDays(1) : today;
    }
}
