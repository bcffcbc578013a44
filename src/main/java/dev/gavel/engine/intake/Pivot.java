package dev.gavel.engine.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * In a wide file each further column is one thing, named by its header: date, SOFR, TBILL.
 *
 * @param names the column that the headers fill
 * @param values the column that the cells fill
 * @param nameOf null for a header that names no such thing
 */
record Pivot(String names, String values, Function<String, @Nullable Object> nameOf) {
    private static final int LISTED_HEADERS = 20;

    void spread(Planner planner, Column column) {
        if (planner.has(values) || !planner.isOpen(values) || planner.sourceOf(names) >= 0) {
            return;
        }
        boolean isNamed = planner.has(names);
        List<String> headers = new ArrayList<>();
        for (int index : planner.unused()) {
            Object name = nameOf.apply(planner.header(index));
            Evidence evidence = planner.evidence(index);
            if (name != null
                    && (!column.type().isNumber() || evidence.isMostlyNumbers() || evidence.values.isEmpty())) {
                planner.spread(this, name, index);
                headers.add(planner.header(index));
            }
        }
        if (isNamed && headers.size() > 1) {
            planner.notes.ask(Mapping.Setting.MAP, values, "Which column holds the " + values + "?", headers);
        } else if (!isNamed && !headers.isEmpty()) {
            planner.notes.assume("The " + names + " of each " + values + " is taken from its header: "
                    + headers.stream()
                            .limit(LISTED_HEADERS)
                            .map(Problem::shorten)
                            .collect(Collectors.joining(", ")));
        }
    }
}
