package dev.gavel.governance.registers;

import dev.gavel.governance.committee.Problems;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One question on a register's form, and one key of its entries.
 *
 * @param choices what a {@code CHOICE} or {@code CHOICES} may hold
 */
public record Field(String name, String label, Kind kind, boolean required, String hint, List<String> choices) {
    public enum Kind {
        LINE,
        TEXT,
        DATE,
        CHOICE,
        /** Any of the choices, separated by spaces. */
        CHOICES,
        /** Bond ids, separated by spaces, commas or lines. */
        BONDS,
        /** Worked out by the rules, and never asked. */
        DERIVED
    }

    static Field of(Kind kind, String name, String label) {
        return new Field(name, label, kind, kind != Kind.DERIVED, "", List.of());
    }

    static Field choice(String name, String label, List<String> choices) {
        return new Field(name, label, Kind.CHOICE, true, "", choices);
    }

    static Field effective() {
        return of(Kind.DATE, "effective", "Effective").hint("It never takes effect before the day the motion carries.");
    }

    static Field bonds() {
        return of(Kind.BONDS, "bonds", "Bonds")
                .hint("Ids as they were imported, separated by spaces, commas or lines.");
    }

    Field optional() {
        return new Field(name, label, kind, false, hint, choices);
    }

    Field hint(String text) {
        return new Field(name, label, kind, required, text, choices);
    }

    /** Checks what was typed, and returns it in its one spelling. */
    String read(@Nullable String typed, Problems problems) {
        String text = kind == Kind.LINE ? problems.optionalLine(label, typed) : problems.optionalText(label, typed);
        if (kind == Kind.BONDS || kind == Kind.CHOICES) {
            text = String.join(" ", words(text));
        }
        if (text.isEmpty()) {
            problems.addIf(required, label + ": this is required.");
        } else if (kind == Kind.DATE) {
            problems.addIf(!isDate(text), label + ": \"" + text + "\" is not a date such as 2024-03-28.");
        } else if (kind == Kind.CHOICE || kind == Kind.CHOICES) {
            for (String word : kind == Kind.CHOICE ? List.of(text) : words(text)) {
                problems.addIf(
                        !choices.contains(word),
                        label + ": \"" + word + "\" is not one of " + String.join(", ", choices) + ".");
            }
        }
        return text;
    }

    static List<String> words(String text) {
        return Pattern.compile("[\\s,;]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isDate(String text) {
        try {
            return LocalDate.parse(text).toString().length() == "2024-03-28".length();
        } catch (DateTimeParseException malformed) {
            return false;
        }
    }
}
