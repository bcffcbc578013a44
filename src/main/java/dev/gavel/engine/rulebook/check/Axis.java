package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.check.Literal.Kind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One input of a table, cut into the classes of values that its cells can tell apart.
 *
 * @param missing the class of null; null if no cell mentions it, since the run then stops
 */
record Axis(String name, List<Slice> slices, @Nullable Slice missing) {
    /** A class: one value from it, and the rows that accept it. */
    record Slice(Literal example, BitSet rows) {}

    /** One column that reads the input. There can be two, as for a lower and an upper limit. */
    record Cells(Domain domain, List<Condition> conditions) {}

    static Axis of(String name, List<Cells> columns) {
        Set<Literal> mentioned = new LinkedHashSet<>();
        for (Cells column : columns) {
            Stream.concat(column.domain().limits().stream(), column.conditions().stream())
                    .flatMap(Condition::literals)
                    .forEach(mentioned::add);
            mentioned.addAll(Objects.requireNonNullElse(column.domain().produced(), Set.of()));
        }
        Map<BitSet, Slice> slices = new LinkedHashMap<>();
        for (Literal value : candidates(kindOf(columns, mentioned), mentioned)) {
            if (columns.stream().allMatch(column -> column.domain().holds(value))) {
                Slice slice = slice(value, columns);
                slices.putIfAbsent(slice.rows(), slice);
            }
        }
        List<Slice> all = new ArrayList<>(slices.values());
        Slice missing = null;
        if (mentioned.contains(Literal.MISSING)
                && columns.stream().allMatch(column -> column.domain().allows(Literal.MISSING))) {
            missing = slice(Literal.MISSING, columns);
            all.add(missing);
        }
        return new Axis(name, List.copyOf(all), missing);
    }

    List<Slice> slicesOf(int row) {
        return slices.stream().filter(slice -> slice.rows().get(row)).toList();
    }

    private static Slice slice(Literal value, List<Cells> columns) {
        int count = columns.get(0).conditions().size();
        BitSet rows = new BitSet(count);
        rows.set(0, count);
        for (Cells column : columns) {
            for (int row = 0; row < count; row++) {
                if (!column.conditions().get(row).accepts(value)) {
                    rows.clear(row);
                }
            }
        }
        return new Slice(value, rows);
    }

    private static Kind kindOf(List<Cells> columns, Set<Literal> mentioned) {
        return Stream.concat(
                        columns.stream().map(column -> column.domain().kind()),
                        mentioned.stream().map(Literal::kind))
                .filter(kind -> kind != null && kind != Kind.NULL)
                .findFirst()
                .orElse(Kind.STRING);
    }

    private static List<Literal> candidates(Kind kind, Set<Literal> mentioned) {
        List<Literal> values = new ArrayList<>();
        mentioned.stream().filter(value -> value.kind() == kind).forEach(values::add);
        if (kind == Kind.BOOLEAN) {
            return List.of(Literal.of(false), Literal.of(true));
        }
        if (kind != Kind.STRING) {
            return between(kind, values);
        }
        String other = "other";
        while (mentioned.contains(Literal.of(other))) {
            other += "?";
        }
        values.add(Literal.of(other));
        return values;
    }

    /** Each limit, and a value on either side of it. Whole numbers come first, as they make better examples. */
    private static List<Literal> between(Kind kind, List<Literal> limits) {
        SortedSet<BigDecimal> ranks = new TreeSet<>();
        limits.forEach(limit -> ranks.add(limit.rank()));
        if (ranks.isEmpty()) {
            return List.of(Literal.of(kind, BigDecimal.ZERO));
        }
        List<BigDecimal> values = new ArrayList<>(ranks);
        BigDecimal previous = null;
        for (BigDecimal rank : ranks) {
            BigDecimal below = rank.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
            if (previous == null || below.compareTo(previous) > 0) {
                values.add(below);
            } else if (kind == Kind.NUMBER) {
                values.add(previous.add(rank).multiply(new BigDecimal("0.5")));
            }
            previous = rank;
        }
        values.add(ranks.last().setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE));
        return values.stream()
                .map(rank -> Literal.of(kind, rank))
                .sorted(Comparator.comparing(value -> value.rank().scale() > 0))
                .toList();
    }
}
