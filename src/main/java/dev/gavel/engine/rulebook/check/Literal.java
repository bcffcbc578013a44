package dev.gavel.engine.rulebook.check;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value written out in a cell. Numbers, dates and booleans have a rank; text has its words. */
record Literal(Kind kind, BigDecimal rank, String words) {
    static final Literal MISSING = new Literal(Kind.NULL, BigDecimal.ZERO, "");
    static final String PATTERN = "(?:-?(?:\\d{1,34}(?:\\.\\d{1,34})?|\\.\\d{1,34})|\"[^\"\\\\]*+\"|true|false|null"
            + "|date\\(\"\\d{4}-\\d\\d-\\d\\d\"\\)|@\"\\d{4}-\\d\\d-\\d\\d\")";

    private static final Pattern WHOLE = Pattern.compile(PATTERN);
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    enum Kind {
        NUMBER("a number"),
        STRING("text in quotation marks"),
        BOOLEAN("true or false"),
        DATE("a date, as in date(\"2025-01-31\")"),
        NULL("null");

        final String description;

        Kind(String description) {
            this.description = description;
        }

        static Optional<Kind> ofType(String type) {
            return type.matches("number|string|boolean|date")
                    ? Optional.of(valueOf(type.toUpperCase(Locale.ROOT)))
                    : Optional.empty();
        }
    }

    Literal {
        rank = rank.stripTrailingZeros();
    }

    static Literal of(Kind kind, BigDecimal rank) {
        return new Literal(kind, rank, "");
    }

    static Literal of(String words) {
        return new Literal(Kind.STRING, BigDecimal.ZERO, words);
    }

    static Literal of(boolean flag) {
        return of(Kind.BOOLEAN, flag ? BigDecimal.ONE : BigDecimal.ZERO);
    }

    static Optional<Literal> parse(String text) {
        if (!WHOLE.matcher(text).matches()) {
            return Optional.empty();
        }
        return switch (text.charAt(0)) {
            case '"' -> Optional.of(of(text.substring(1, text.length() - 1)));
            case 't', 'f' -> Optional.of(of(text.equals("true")));
            case 'n' -> Optional.of(MISSING);
            case 'd', '@' -> day(text);
            default -> Optional.of(of(Kind.NUMBER, new BigDecimal(text)));
        };
    }

    boolean isOrdered() {
        return kind == Kind.NUMBER || kind == Kind.DATE;
    }

    @Override
    public String toString() {
        return switch (kind) {
            case NUMBER -> rank.toPlainString();
            case STRING -> '"' + words + '"';
            case BOOLEAN -> String.valueOf(rank.signum() > 0);
            case DATE -> "date(\"" + LocalDate.ofEpochDay(rank.longValue()) + "\")";
            case NULL -> "null";
        };
    }

    private static Optional<Literal> day(String text) {
        Matcher day = DAY.matcher(text);
        try {
            return day.results()
                    .findFirst()
                    .map(found -> of(
                            Kind.DATE,
                            BigDecimal.valueOf(LocalDate.parse(found.group()).toEpochDay())));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
