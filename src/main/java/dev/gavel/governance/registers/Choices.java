package dev.gavel.governance.registers;

import dev.gavel.engine.rulebook.Rulebook;
import java.util.List;
import java.util.regex.Pattern;

/** Takes a form's choices from a decision table, so that an author who adds a row adds a choice. */
final class Choices {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

    private Choices() {}

    /** The texts that the rows name in the table's first column. */
    static List<String> of(Rulebook rulebook, String file, String table) {
        return rulebook.model(file).tables().stream()
                .filter(each -> each.name().equals(table))
                .flatMap(each -> each.rows().stream())
                .flatMap(row -> QUOTED.matcher(row.conditions().get(0)).results())
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }
}
