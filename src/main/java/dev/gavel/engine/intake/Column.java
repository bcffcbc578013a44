package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.Words;
import dev.gavel.engine.tabular.Cells;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A column of a clean file.
 *
 * @param aliases other headers that mean it, best first
 * @param hints headers that may mean it: one counts only in a vendor's file, and only if its values fit
 * @param words for a choice, the value that each spelling means
 */
public record Column(
        String name, Type type, Need need, List<String> aliases, List<String> hints, Map<String, Object> words) {

    /** What a cell holds. */
    public enum Type {
        TEXT,
        /** Text by which rows are grouped or found, such as an issuer: two spellings of it are pointed out. */
        KEY,
        /** A bond's id: text, with its check digit tested where it has one. */
        ID,
        DATE,
        /** A date such as a maturity, whose two-digit year is in this century. */
        DATE_AHEAD,
        MONTH,
        NUMBER,
        WHOLE,
        /** 5.25 or 5.25% is 5.25. */
        PERCENT,
        /** 0.0525 or 5.25% is 0.0525. */
        FRACTION,
        /** Per 100 of par, perhaps in 32nds. */
        PRICE,
        /** In units of a currency, perhaps with a suffix such as {@code bn}. */
        AMOUNT,
        CHOICE,
        FEATURES,
        CURRENCY,
        COUNTRY,
        AGENCY,
        /** By the agency for which the column is named. */
        RATING;

        public boolean isText() {
            return this == TEXT || this == KEY || this == ID || this == AGENCY;
        }

        public boolean isNumber() {
            return compareTo(NUMBER) >= 0 && compareTo(AMOUNT) <= 0;
        }

        public boolean isDate() {
            return this == DATE || this == DATE_AHEAD || this == MONTH;
        }
    }

    /** Whether a file may do without the column, and a row without its cell. */
    public enum Need {
        OPTIONAL,
        /** The file must have it, but a cell may be empty. */
        HEADER,
        REQUIRED,
        /** The file must have it. A row that lacks it, such as a holiday's rate, is set aside. */
        OBSERVATION
    }

    public static Column of(String name, Type type) {
        return new Column(name, type, Need.OPTIONAL, List.of(), List.of(), Map.of());
    }

    public static Column text(String name) {
        return of(name, Type.TEXT);
    }

    public static Column key(String name) {
        return of(name, Type.KEY);
    }

    public static Column date(String name) {
        return of(name, Type.DATE);
    }

    public static Column number(String name) {
        return of(name, Type.NUMBER);
    }

    public static Column flag(String name) {
        return choice(
                name,
                List.of(true, false),
                "true: yes, y, t, 1, wahr, vrai, ja, oui; false: no, n, f, 0, falsch, faux, nein, non");
    }

    /** One of some words, in any letter case. */
    public static Column choice(String name, String... codes) {
        return choice(name, List.of(codes), "");
    }

    /** One of some values, each spelled as in a clean file or by synonyms, given as {@code "code: word, word; code: word"} */
    public static Column choice(String name, List<?> values, String synonyms) {
        Map<String, Object> words = new LinkedHashMap<>();
        values.forEach(value -> words.put(Words.key(Cells.text(value)), value));
        Words.glossary(synonyms)
                .forEach((word, code) -> words.put(word, Objects.requireNonNull(words.get(Words.key(code)), code)));
        return new Column(name, Type.CHOICE, Need.OPTIONAL, List.of(), List.of(), Collections.unmodifiableMap(words));
    }

    public Column required() {
        return need(Need.REQUIRED);
    }

    public Column need(Need how) {
        return new Column(name, type, how, aliases, hints, words);
    }

    /** Also known by these headers, separated by commas */
    public Column aka(String headers) {
        return new Column(
                name,
                type,
                need,
                Stream.concat(keys(headers).stream(), aliases.stream())
                        .distinct()
                        .toList(),
                hints,
                words);
    }

    public boolean isNeeded() {
        return need != Need.OPTIONAL;
    }

    /** The codes of a choice; empty for any other column. */
    public List<String> choices() {
        return type == Type.KEY
                ? List.of()
                : words.values().stream().map(Cells::text).distinct().toList();
    }

    Column perhaps(String headers) {
        return new Column(
                name,
                type,
                need,
                aliases,
                Stream.concat(keys(headers).stream(), hints.stream()).distinct().toList(),
                words);
    }

    Column as(Type other) {
        return new Column(name, other, need, aliases, hints, words);
    }

    private static List<String> keys(String headers) {
        return Stream.of(headers.split("[,\n]"))
                .map(Words::key)
                .filter(key -> !key.isEmpty())
                .toList();
    }
}
