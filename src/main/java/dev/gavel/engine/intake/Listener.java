package dev.gavel.engine.intake;

import java.util.List;

/** Hears what happens during a reading, on the thread that reads. */
public interface Listener {
    Listener NONE = new Listener() {};

    /** A line with faults. None of it is used. */
    default void bad(long line, List<String> cells, List<Problem> problems) {}

    /**
     * A line that is not a fact: a footer, a cash position, a day without a value, a repeat.
     *
     * @param reason follows the word "line", as in "is a total"
     */
    default void setAside(long line, List<String> cells, String reason) {}

    /** Called every few thousand lines. */
    default void progress(long lines) {}
}
