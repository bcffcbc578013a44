package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.check.Axis.Slice;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Finding.Place;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gaps, overlaps and unreachable rows of one table. Drools' own analyser skips text columns without allowed values and
 * tables with a null cell, and warns of every FIRST table; this one is exact wherever cells compare with literals.
 */
final class Analysis {
    private static final int MOST_GAPS = 5;
    private static final int MOST_OVERLAPS = 50;
    private static final String NOT_ANALYSED = "Not analysed for gaps, overlaps and unreachable rows: ";

    private final Table table;
    private final Place place;
    private final Space space;
    private final List<Finding> findings = new ArrayList<>();
    /** The lower its precedence, the sooner a row is chosen. Empty unless the hit policy chooses among rows. */
    private final List<int[]> precedence;

    private int overlaps;

    private Analysis(Table table, Place place, Space space) {
        this.table = table;
        this.place = place;
        this.space = space;
        this.precedence = precedence(table);
    }

    static List<Finding> of(DmnFile file, Table table) {
        Place place = Place.of(file.path(), table.name());
        Map<String, List<Axis.Cells>> inputs = new LinkedHashMap<>();
        for (int at : table.positions(Part.CONDITION)) {
            Column column = table.columns().get(at);
            Place head = place.inColumn(at + 1, column.name());
            Domain domain = Domain.of(file, column);
            if (!domain.plain()) {
                return List.of(head.warning(NOT_ANALYSED + "its allowed values are not plain values or ranges"));
            }
            List<Condition> conditions = new ArrayList<>();
            for (List<String> row : table.rows()) {
                Optional<Condition> condition = Condition.parse(row.get(at));
                if (condition.isEmpty()) {
                    return List.of(head.inRow(conditions.size() + 1)
                            .warning(NOT_ANALYSED + row.get(at) + " is not a comparison with plain values. "
                                    + "Calculate it in the column's heading instead"));
                }
                conditions.add(condition.get());
            }
            inputs.computeIfAbsent(column.name(), name -> new ArrayList<>()).add(new Axis.Cells(domain, conditions));
        }
        List<Axis> axes = new ArrayList<>();
        inputs.forEach((name, columns) -> axes.add(Axis.of(name, columns)));
        return new Analysis(table, place, new Space(axes, table.rows().size())).run();
    }

    private List<Finding> run() {
        try {
            // Overlaps come first: finding them takes no search, so they are never missed.
            for (int row = 0; row < table.rows().size(); row++) {
                judge(row);
            }
            gaps();
        } catch (Space.TooLarge tooLarge) {
            findings.add(
                    place.warning("Not fully analysed: it has too many combinations. Split it into narrower tables"));
        }
        missingFacts();
        return findings;
    }

    private void gaps() {
        boolean hasDefault = table.columnsOf(Part.RESULT).stream()
                .anyMatch(column -> !column.fallback().isEmpty());
        if (!hasDefault) {
            for (List<Slice> gap : space.uncovered(space.whole(), space.allRows(), MOST_GAPS)) {
                findings.add(place.error("Gap: no row matches " + space.describe(gap) + ", so a run would stop"));
            }
        }
    }

    private void judge(int row) {
        List<List<Slice>> region = space.regionOf(row);
        for (int axis = 0; axis < region.size(); axis++) {
            if (region.get(axis).isEmpty()) {
                findings.add(place.inRow(row + 1)
                        .warning("Unreachable: no possible value of %s matches it"
                                .formatted(space.axes().get(axis).name())));
                return;
            }
        }
        BitSet others = space.touching(region);
        others.clear(row);
        if (!precedence.isEmpty()) {
            shadowed(row, region, others);
        } else if (table.hitPolicy() == HitPolicy.UNIQUE || table.hitPolicy() == HitPolicy.ANY) {
            others.get(0, row).stream()
                    .filter(other -> table.hitPolicy() == HitPolicy.UNIQUE
                            || !results(other).equals(results(row)))
                    .findFirst()
                    .ifPresent(other -> overlap(other, row, region));
        }
    }

    private void overlap(int earlier, int row, List<List<Slice>> region) {
        if (++overlaps <= MOST_OVERLAPS) {
            findings.add(place.inRow(row + 1)
                    .error("Overlap: rows %d and %d both match %s, %s"
                            .formatted(
                                    earlier + 1,
                                    row + 1,
                                    space.describe(space.pointIn(region, earlier)),
                                    table.hitPolicy() == HitPolicy.ANY
                                            ? "and give different results"
                                            : "but the table is UNIQUE")));
        }
    }

    private void shadowed(int row, List<List<Slice>> region, BitSet others) {
        BitSet sooner = new BitSet();
        others.stream().filter(other -> compare(other, row) < 0).forEach(sooner::set);
        if (space.uncovered(region, sooner, 1).isEmpty()) {
            List<Slice> point = space.pointIn(region, row);
            int winner =
                    space.matching(point).stream().boxed().min(this::compare).orElseThrow();
            findings.add(place.inRow(row + 1)
                    .warning("Unreachable: other rows always decide first. For example, row %d takes %s"
                            .formatted(winner + 1, space.describe(point))));
        }
    }

    private void missingFacts() {
        List<String> stopping = new ArrayList<>();
        for (Axis axis : space.axes()) {
            Slice missing = axis.missing();
            if (missing == null || missing.rows().isEmpty()) {
                stopping.add(axis.name());
            } else {
                findings.add(place.note("If %s is missing, these rows can match: %s"
                        .formatted(
                                axis.name(),
                                missing.rows().stream()
                                        .mapToObj(row -> String.valueOf(row + 1))
                                        .collect(Collectors.joining(", ")))));
            }
        }
        if (!stopping.isEmpty()) {
            findings.add(place.note("A run stops, and says why, if this is missing: " + String.join(" or ", stopping)));
        }
    }

    private int compare(int left, int right) {
        return Arrays.compare(precedence.get(left), precedence.get(right));
    }

    private List<String> results(int row) {
        return table.cells(row, Part.RESULT).stream()
                .map(cell -> Literal.parse(cell).map(Literal::toString).orElse(cell))
                .toList();
    }

    private static List<int[]> precedence(Table table) {
        IntStream rows = IntStream.range(0, table.rows().size());
        return switch (table.hitPolicy()) {
            case FIRST -> rows.mapToObj(row -> new int[] {row}).toList();
            case PRIORITY -> priorities(table);
            default -> List.of();
        };
    }

    /** Each result's place among its column's allowed values; none if some result is calculated. */
    private static List<int[]> priorities(Table table) {
        List<Integer> results = table.positions(Part.RESULT);
        List<int[]> priorities = new ArrayList<>();
        table.rows().forEach(row -> priorities.add(new int[results.size()]));
        for (int result = 0; result < results.size(); result++) {
            int at = results.get(result);
            List<Literal> order = Condition.parse(table.columns().get(at).allowed()).stream()
                    .flatMap(Condition::literals)
                    .toList();
            for (int row = 0; row < table.rows().size() && !order.isEmpty(); row++) {
                Optional<Literal> value = Literal.parse(table.rows().get(row).get(at));
                if (value.isEmpty()) {
                    return List.of();
                }
                priorities.get(row)[result] = order.indexOf(value.get());
            }
        }
        return priorities;
    }
}
