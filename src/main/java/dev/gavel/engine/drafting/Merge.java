package dev.gavel.engine.drafting;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Changes made from one base, carried over to rules that have changed from it too.
 *
 * @param conflicts the tables and files that both changed, differently
 */
public record Merge(Rulebook result, List<String> conflicts) {
    /** Whose version of a conflict stands. */
    public enum Side {
        OURS,
        THEIRS
    }

    public static Merge of(Rulebook base, Rulebook ours, Rulebook theirs, Side preferred) {
        Map<String, String> files = new TreeMap<>(theirs.files());
        List<String> conflicts = new ArrayList<>();
        for (String path : Patch.between(base, ours).paths()) {
            String old = base.files().get(path);
            String mine = ours.files().get(path);
            files.compute(path, (same, other) -> {
                if (Objects.equals(other, old) || Objects.equals(other, mine)) {
                    return mine;
                }
                Optional<String> merged =
                        old == null || mine == null || other == null || FileType.of(path) != FileType.TABLES
                                ? Optional.empty()
                                : tables(path, old, mine, other, preferred, conflicts);
                return merged.isPresent()
                        ? merged.get()
                        : wholeFile(path, preferred == Side.OURS ? mine : other, conflicts);
            });
        }
        return new Merge(Rulebook.of(files), List.copyOf(conflicts));
    }

    private static @Nullable String wholeFile(String path, @Nullable String chosen, List<String> conflicts) {
        conflicts.add(path);
        return chosen;
    }

    /** Table by table. Empty if we changed more than tables. */
    private static Optional<String> tables(
            String path, String old, String our, String their, Side preferred, List<String> conflicts) {
        try {
            DmnFile base = DmnFile.parse(path, old);
            DmnFile ours = DmnFile.parse(path, our);
            DmnFile merged = DmnFile.parse(path, their);
            if (!Change.besideTables(Optional.of(base), Optional.of(ours)).isEmpty()) {
                return Optional.empty();
            }
            // Tables that are new go in first, or those that use them would take their names for facts.
            List<String> names = new ArrayList<>();
            ours.tables().stream()
                    .map(Table::name)
                    .filter(name -> base.table(name).isEmpty())
                    .forEach(names::add);
            base.tables().stream()
                    .map(Table::name)
                    .filter(name -> ours.table(name).isPresent())
                    .forEach(names::add);
            base.tables().stream()
                    .map(Table::name)
                    .filter(name -> ours.table(name).isEmpty())
                    .forEach(names::add);
            List<String> clashes = new ArrayList<>();
            for (String name : names) {
                Optional<Table> mine = ours.table(name);
                if (mine.equals(base.table(name)) || mine.equals(merged.table(name))) {
                    continue;
                }
                boolean clash = !merged.table(name).equals(base.table(name));
                if (clash) {
                    clashes.add(path + ", table \"" + name + "\"");
                }
                if (!clash || preferred == Side.OURS) {
                    merged = mine.isPresent() ? merged.with(mine.get()) : merged.without(name);
                }
            }
            conflicts.addAll(clashes);
            return Optional.of(merged.xml());
        } catch (BadInput cannotMerge) {
            return Optional.empty();
        }
    }
}
