package dev.gavel.engine.audit;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The indices and days that a partial bundle's entries cover. The selection that they must fit is read only after them. */
final class Extent {
    private final Set<String> indices = new HashSet<>();
    private final NavigableSet<String> days = new TreeSet<>();

    void add(LoggedEntry entry) {
        indices.add(Objects.toString(entry.index(), ""));
        days.add(LocalDate.ofInstant(entry.at(), ZoneOffset.UTC).toString());
    }

    boolean isWithin(Export export) {
        Map<String, String> selection = export.selection();
        String index = selection.get("index");
        String from = selection.get("from");
        String to = selection.get("to");
        return (index == null || indices.stream().allMatch(index::equals))
                && (from == null || days.lower(from) == null)
                && (to == null || days.higher(to) == null);
    }
}
