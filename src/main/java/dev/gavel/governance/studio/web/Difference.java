package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.TableDiff;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Grid;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A change as a page shows it: in a grid where it can be, and the rest in words. */
record Difference(
        String file,
        String part,
        List<String> remarks,
        @Nullable Grid grid) {
    static List<Difference> of(List<Change> changes, Rulebook before, Rulebook after) {
        return changes.stream()
                .sorted(Comparator.comparing(Change::type))
                .map(change -> of(change, before, after))
                .toList();
    }

    private static Difference of(Change change, Rulebook before, Rulebook after) {
        String file = change.file();
        TableDiff table = change.table();
        if (table != null) {
            boolean gone = table.after().columns().isEmpty();
            return new Difference(file, change.part(), gone ? change.details() : table.aboveTheRows(), Grids.of(table));
        }
        boolean keyed = change.type() == FileType.INDEX && before.files().containsKey(file) && !change.wording();
        return keyed
                ? new Difference(file, change.part(), change.details(), null)
                : new Difference(
                        file,
                        "",
                        change.type() == FileType.TABLES ? change.details() : List.of(),
                        Grids.ofText(
                                file,
                                before.files().getOrDefault(file, ""),
                                after.files().getOrDefault(file, "")));
    }
}
