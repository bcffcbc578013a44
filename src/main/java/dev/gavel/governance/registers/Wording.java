package dev.gavel.governance.registers;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/**
 * What the committee is asked to write into a register.
 *
 * @param indices the indices it is about; none for all
 * @param values by {@link Field#name}
 */
public record Wording(String title, List<String> indices, SortedMap<String, String> values) {
    public String get(String field) {
        return values.getOrDefault(field, "");
    }

    public LocalDate date(String field) {
        return LocalDate.parse(get(field));
    }

    List<String> bonds() {
        return Field.words(get("bonds"));
    }

    /** The names themselves if they are few enough for a title, and otherwise their count. */
    static String naming(List<String> names, String plural) {
        return names.size() <= 2 ? String.join(" and ", names) : names.size() + " " + plural;
    }
}
