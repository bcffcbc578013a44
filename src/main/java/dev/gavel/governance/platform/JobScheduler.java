package dev.gavel.governance.platform;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** Runs jobs through db-scheduler, which gives each to one node and revives those of a node that has died. */
@Component
class JobScheduler implements SmartLifecycle {
    private static final Duration AFTER_A_FAULT = Duration.ofMinutes(5);

    private final OneTimeTask<Void> background;
    private final Scheduler scheduler;
    private volatile boolean running;

    JobScheduler(
            DataSource database,
            Jobs jobs,
            ObjectProvider<RecurringJob> recurring,
            Clock clock,
            @Value("${gavel.jobs.recurring}") boolean recur,
            @Value("${gavel.jobs.heartbeat}") Duration heartbeat) {
        background = Tasks.oneTime("job")
                .onFailure(new FailureHandler.OnFailureRetryLater<>(heartbeat))
                .execute((task, context) -> jobs.await(UUID.fromString(task.getId())));
        scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(database), background)
                .startTasks(recurring.stream()
                        .filter(job -> recur)
                        .map(job -> task(job, clock, heartbeat))
                        .toList())
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .schedulerName(new SchedulerName.Fixed(
                        "gavel-" + ProcessHandle.current().pid()))
                .threads(3)
                .pollingInterval(heartbeat)
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(4)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
    }

    private static RecurringTask<Void> task(RecurringJob job, Clock clock, Duration soon) {
        return Tasks.recurring(job.name(), Schedules.cron(job.cron(), clock.getZone()))
                .onFailure((failed, execution) -> execution.reschedule(
                        failed,
                        Instant.now()
                                .plus(failed.getCause().filter(Outage::explains).isPresent() ? soon : AFTER_A_FAULT)))
                .execute((task, context) -> job.run());
    }

    @EventListener
    void enqueue(Jobs.Submitted job) {
        // The scheduler keeps real time, wherever the service's clock has been moved to.
        scheduler.schedule(background.instance(job.id().toString()), Instant.now());
    }

    @TransactionalEventListener(Jobs.Submitted.class)
    void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    @Override
    public void start() {
        scheduler.start();
        running = true;
    }

    @Override
    public void stop() {
        scheduler.stop();
        running = false;
    }

    /** A scheduler that has stopped cannot start again. */
    @Override
    public boolean isPauseable() {
        return false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
