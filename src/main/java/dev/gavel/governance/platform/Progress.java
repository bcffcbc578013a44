package dev.gavel.governance.platform;

/** Tells the person who waits for a job how far it is. Each report is a write, so make few. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (percent, step) -> {};

    void report(int percent, String step);
}
