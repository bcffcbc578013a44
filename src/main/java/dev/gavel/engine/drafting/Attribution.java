package dev.gavel.engine.drafting;

import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.DecisionTable;
import dev.gavel.engine.rulebook.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says through which changed row a bond's verdict differs, by comparing the rows that it matches on each side. */
final class Attribution {
    private final Map<String, List<Outcome>> without;
    private final Map<String, List<Outcome>> with;
    private final List<Change> changes;
    private final Map<List<Object>, String> described = new HashMap<>();

    Attribution(Rebalance without, Rebalance with, List<String> ids, List<Change> changes) {
        this.without = without.outcomesOf(ids);
        this.with = with.outcomesOf(ids);
        this.changes = changes;
    }

    String of(String id) {
        List<String> rows = new ArrayList<>();
        for (Change change : changes) {
            TableDiff diff = change.table();
            Outcome old = find(without, id, change);
            Outcome now = find(with, id, change);
            if (diff != null && !Objects.equals(verdict(old), verdict(now))) {
                rows.add(described.computeIfAbsent(
                        List.of(change.file(), change.part(), rows(old), rows(now)),
                        key -> change.part() + changedRow(diff, rows(old), rows(now))));
            }
        }
        return rows.isEmpty() ? indirectly() : String.join("; ", rows);
    }

    /** The bond's own rows agree, so the cause is in the definition, the dates, or a rule across bonds. */
    private String indirectly() {
        return changes.stream()
                .map(change -> switch (change.type()) {
                    case INDEX -> "the definition's " + change.part();
                    case TABLES -> change.part().isEmpty() ? change.file() : change.part() + ", indirectly";
                    default -> change.file();
                })
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    /** The changed row that it now matches, or else the one that it used to match. */
    private static String changedRow(TableDiff diff, List<Integer> old, List<Integer> now) {
        List<Alignment> changed =
                diff.rows().stream().filter(diff::changesLogic).toList();
        return changed.stream()
                .filter(row -> now.contains(row.after() + 1))
                .findFirst()
                .or(() -> changed.stream()
                        .filter(row -> old.contains(row.before() + 1))
                        .findFirst())
                .map(row -> row.after() == Alignment.ABSENT
                        ? ", removed row " + (row.before() + 1)
                        : ", row " + (row.after() + 1))
                .orElse("");
    }

    /** A table that one side lacks has nothing against the bond there. */
    private static @Nullable Object verdict(@Nullable Outcome outcome) {
        return outcome == null ? "PASS" : outcome.value();
    }

    private static List<Integer> rows(@Nullable Outcome outcome) {
        return outcome == null ? List.of() : outcome.rowNumbers();
    }

    private static @Nullable Outcome find(Map<String, List<Outcome>> side, String id, Change change) {
        for (Outcome outcome : side.getOrDefault(id, List.of())) {
            DecisionTable table = outcome.table();
            if (table != null
                    && table.file().equals(change.file())
                    && table.name().equals(change.part())) {
                return outcome;
            }
        }
        return null;
    }
}
