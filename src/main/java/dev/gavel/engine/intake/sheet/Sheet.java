package dev.gavel.engine.intake.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Lines that can be read again and again. */
public interface Sheet {
    /** Empty for a text file. */
    String name();

    /** Visits lines in order, until the visitor returns false. */
    void scan(Predicate<Line> visitor);

    default boolean hidden() {
        return false;
    }

    default List<Line> head(int count) {
        List<Line> lines = new ArrayList<>();
        scan(line -> line.isBlank() || (lines.add(line) && lines.size() < count));
        return lines;
    }
}
