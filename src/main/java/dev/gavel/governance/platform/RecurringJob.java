package dev.gavel.governance.platform;

/** A bean that runs on a schedule, on one node at a time, outside any transaction. It must be safe to repeat. */
public interface RecurringJob {
    String name();

    /** Six fields, from seconds to day of the week, in the service's zone: {@code 0 30 6 * * *}. */
    String cron();

    void run();
}
