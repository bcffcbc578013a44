package dev.gavel.governance.registers;

import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One register: what its form asks, what its entries say, and what they do once carried. */
public interface Register {
    /** Its part of the address, as in {@code sanctions}. */
    String code();

    String title();

    /** What it records, and what an entry does. */
    String purpose();

    List<Field> fields(Rulebook rulebook);

    /** Checks the answers against each other and the rules, adds what the rules derive, and words the entry. */
    Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today);

    /** What the mover is asked to explain. It stays with the committee. */
    default String rationaleHint() {
        return "Why the committee should agree. This is not announced.";
    }

    /** Throws {@code BadInput} if the entry can no longer be made, as when its notice has become too short. */
    default void confirm(Wording wording, Rulebook rulebook, LocalDate today) {}

    /** The day that an entry's notice gives as effective; null if the entry is not announced. */
    default @Nullable LocalDate announcedFor(RegisterEntry entry) {
        return entry.notBeforeCarried("effective");
    }

    default String noticeText(RegisterEntry entry, Rulebook rulebook) {
        return fields(rulebook).stream()
                .filter(field -> !field.name().equals("effective")
                        && !entry.get(field.name()).isEmpty())
                .map(field -> field.label() + ": " + entry.get(field.name()))
                .collect(Collectors.joining("\n", "The committee has decided the following.\n\n", ""));
    }

    /** What an entry speaks of. It is replaced once later entries have spoken of all of that. */
    default List<String> subjects(RegisterEntry entry) {
        return entry.wording().indices();
    }
}
