package dev.gavel.engine.levels;

import java.util.List;
import java.util.Optional;

/** What people decided and a calculation must follow, as named text files: approved compositions, holds, rolls. */
@FunctionalInterface
public interface Decisions {
    Decisions NONE = name -> Optional.empty();

    /** Only an indicative level has this file. */
    String INTRADAY = "intraday.csv";

    Optional<String> file(String name);

    /** The lines of a CSV file. An absent file has none. */
    default List<DecisionLine> lines(String name) {
        return DecisionLine.parse(name, file(name).orElse(""));
    }

    /** Those of its lines that have a value in one column. */
    default List<DecisionLine> lines(String name, String column, String value) {
        return lines(name).stream()
                .filter(line -> line.text(column).equals(value))
                .toList();
    }
}
