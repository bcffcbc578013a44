package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Alarm;
import dev.gavel.governance.platform.RecurringJob;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** When the log is signed and checked, and where a failure shows. */
@Configuration(proxyBeanMethods = false)
class AuditRoutines {
    /** Decisions and exports sign at once. This bounds how long any other entry goes unsigned. */
    @Bean
    RecurringJob hourlyCheckpoint(Checkpoints checkpoints) {
        return new Routine("checkpoint", "0 0 * * * *", checkpoints::sign);
    }

    @Bean
    RecurringJob nightlyIntegrityCheck(Integrity integrity, @Value("${gavel.integrity.cron}") String cron) {
        return new Routine("integrity", cron, () -> integrity.run(Actor.SYSTEM));
    }

    @Bean
    HealthIndicator auditHealthIndicator(Integrity integrity) {
        return () -> (integrity.failing() ? Health.down() : Health.up()).build();
    }

    @Bean
    Alarm integrityAlarm(Integrity integrity) {
        return () -> integrity.failing()
                ? Optional.of(new Alarm.Raised(
                        "The last integrity check failed: stored records differ from the signed audit log.",
                        Integrity.PAGE))
                : Optional.empty();
    }

    private record Routine(String name, String cron, Runnable work) implements RecurringJob {
        @Override
        public void run() {
            work.run();
        }
    }
}
