package dev.gavel.engine.drafting;

import static dev.gavel.engine.drafting.Alignment.ABSENT;

import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Two versions of a table, cell by cell. A table that is new, or gone, is compared with an empty one.
 *
 * @param moved the rows, by their place afterwards, that are out of their old order
 */
public record TableDiff(Table before, Table after, List<Alignment> columns, List<Alignment> rows, Set<Integer> moved) {
    static TableDiff of(Table before, Table after) {
        List<Alignment> columns = Alignment.of(headings(before), headings(after));
        join(
                columns,
                (old, now) -> headings(before).get(old).equals(headings(after).get(now)),
                Integer.MAX_VALUE);
        columns.sort(Comparator.comparing(pair -> column(before, after, pair).part()));
        List<Alignment> shared = columns.stream().filter(Alignment::isKept).toList();
        List<List<String>> old = before.rows().stream()
                .map(row -> shared.stream().map(pair -> row.get(pair.before())).toList())
                .toList();
        List<List<String>> now = after.rows().stream()
                .map(row -> shared.stream().map(pair -> row.get(pair.after())).toList())
                .toList();
        List<Alignment> rows = Alignment.of(old, now);
        Set<Integer> moved = join(rows, (i, j) -> old.get(i).equals(now.get(j)), Integer.MAX_VALUE);
        join(rows, (i, j) -> isAlike(old.get(i), now.get(j)), 0);
        return new TableDiff(before, after, List.copyOf(columns), List.copyOf(rows), moved);
    }

    static Table nothingLike(Table table) {
        return new Table(table.name(), "", table.hitPolicy(), List.of(), List.of());
    }

    public Column column(Alignment pair) {
        return column(before, after, pair);
    }

    /** Empty where the row or the column did not exist. */
    public String was(Alignment row, Alignment column) {
        return cell(before, row.before(), column.before());
    }

    public String is(Alignment row, Alignment column) {
        return cell(after, row.after(), column.after());
    }

    /** Whether the row may now match other inputs, or give another result. */
    public boolean changesLogic(Alignment row) {
        return !row.isKept()
                || moved.contains(row.after())
                || columns.stream()
                        .filter(column -> column(column).part() != Part.NOTE)
                        .anyMatch(column -> differs(row, column));
    }

    /** Whether only descriptions, labels and notes differ. */
    public boolean isWording() {
        return logic(before).equals(logic(after));
    }

    /** Every difference, as a sentence without its full stop. */
    List<String> inWords() {
        List<String> words = new ArrayList<>(aboveTheRows());
        for (Alignment row : rows) {
            if (!row.isKept()) {
                words.add(
                        row.after() == ABSENT
                                ? "Row %d is removed: %s"
                                        .formatted(
                                                row.before() + 1,
                                                String.join(" | ", before.rows().get(row.before())))
                                : "Row %d is added: %s"
                                        .formatted(
                                                row.after() + 1,
                                                String.join(" | ", after.rows().get(row.after()))));
                continue;
            }
            if (moved.contains(row.after())) {
                words.add("Row %d moves to row %d".formatted(row.before() + 1, row.after() + 1));
            }
            columns.stream()
                    .filter(column -> column.after() != ABSENT && differs(row, column))
                    .forEach(column -> becomes(
                            words,
                            "Row " + (row.after() + 1) + ", " + column(column).name(),
                            was(row, column),
                            is(row, column)));
        }
        return words;
    }

    /** The differences that are not in a cell. */
    public List<String> aboveTheRows() {
        List<String> words = new ArrayList<>();
        becomes(words, "The description", before.description(), after.description());
        becomes(
                words,
                "The hit policy",
                before.hitPolicy().words(),
                after.hitPolicy().words());
        List<Integer> order = columns.stream()
                .filter(Alignment::isKept)
                .map(Alignment::before)
                .toList();
        if (!order.equals(order.stream().sorted().toList())) {
            words.add("The columns are in another order");
        }
        for (Alignment pair : columns) {
            Column now = column(pair);
            Column old = pair.before() == ABSENT
                    ? Column.of(now.part(), "", now.type())
                    : before.columns().get(pair.before());
            if (!pair.isKept()) {
                words.add("The column " + now.name() + (pair.after() == ABSENT ? " is removed" : " is added"));
            }
            becomes(words, "The label of " + now.name(), old.label(), now.label());
            becomes(words, "The type of " + now.name(), old.type(), now.type());
            becomes(words, "The allowed values of " + now.name(), old.allowed(), now.allowed());
            becomes(words, "The default of " + now.name(), old.fallback(), now.fallback());
        }
        return words;
    }

    static void becomes(List<String> words, String what, String old, String now) {
        if (!old.equals(now)) {
            words.add("%s: %s becomes %s"
                    .formatted(what, old.isEmpty() ? "nothing" : old, now.isEmpty() ? "nothing" : now));
        }
    }

    private boolean differs(Alignment row, Alignment column) {
        String text = was(row, column) + is(row, column);
        return column.isKept() ? !was(row, column).equals(is(row, column)) : !text.isEmpty() && !text.equals("-");
    }

    private static List<Object> logic(Table table) {
        List<Integer> deciding = IntStream.range(0, table.columns().size())
                .filter(at -> table.columns().get(at).part() != Part.NOTE)
                .boxed()
                .toList();
        return List.of(
                table.hitPolicy(),
                deciding.stream()
                        .map(table.columns()::get)
                        .map(each -> List.of(each.part(), each.name(), each.type(), each.allowed(), each.fallback()))
                        .toList(),
                table.rows().stream()
                        .map(row -> row.subList(0, deciding.size()))
                        .toList());
    }

    /** Pairs what was removed with what was added, with at most so many kept items between them. Gives the new places. */
    private static Set<Integer> join(List<Alignment> all, BiPredicate<Integer, Integer> same, int mostBetween) {
        Set<Integer> joined = new HashSet<>();
        int[] keptSoFar = new int[all.size()];
        List<Integer> removed = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            keptSoFar[at] = (at == 0 ? 0 : keptSoFar[at - 1]) + (all.get(at).isKept() ? 1 : 0);
            if (all.get(at).after() == ABSENT) {
                removed.add(at);
            }
        }
        Set<Alignment> used = new HashSet<>();
        for (int at = 0; at < all.size(); at++) {
            int now = all.get(at).after();
            for (int n = 0; all.get(at).before() == ABSENT && n < removed.size(); n++) {
                Alignment old = all.get(removed.get(n));
                if (Math.abs(keptSoFar[at] - keptSoFar[removed.get(n)]) <= mostBetween
                        && same.test(old.before(), now)) {
                    all.set(at, new Alignment(old.before(), now));
                    used.add(old);
                    joined.add(now);
                    // An edited row keeps its order: what came before it cannot be paired with a later row.
                    removed.subList(mostBetween == 0 ? 0 : n, n + 1).clear();
                }
            }
        }
        all.removeAll(used);
        return joined;
    }

    private static boolean isAlike(List<String> old, List<String> now) {
        long equal = IntStream.range(0, old.size())
                .filter(at -> old.get(at).equals(now.get(at)))
                .count();
        return 2 * equal >= old.size();
    }

    private static List<List<Object>> headings(Table table) {
        return table.columns().stream()
                .map(column -> List.<Object>of(column.part(), column.name()))
                .toList();
    }

    private static Column column(Table before, Table after, Alignment pair) {
        return pair.after() == ABSENT
                ? before.columns().get(pair.before())
                : after.columns().get(pair.after());
    }

    private static String cell(Table table, int row, int column) {
        return row == ABSENT || column == ABSENT ? "" : table.rows().get(row).get(column);
    }
}
