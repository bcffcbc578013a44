package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.check.Literal.Kind;
import org.jspecify.annotations.Nullable;

/** A FEEL type. A value is never equal to, above or below one of another type. */
enum Type {
    NUMBER("a number"),
    STRING("text"),
    BOOLEAN("true or false"),
    DATE("a date"),
    TIME("a time"),
    MOMENT("a date and time"),
    DAYS("a duration in days"),
    MONTHS("a duration in years and months");

    final String description;

    Type(String description) {
        this.description = description;
    }

    static @Nullable Type of(@Nullable Kind kind) {
        return kind == null || kind == Kind.NULL ? null : valueOf(kind.name());
    }

    /** Of the text in {@code @"..."} or {@code duration("...")}. */
    static @Nullable Type ofTemporal(String iso) {
        if (iso.matches("-?P(\\d+[YM])+")) {
            return MONTHS;
        } else if (iso.matches("-?P(\\d+D)?(T.+)?")) {
            return DAYS;
        }
        return iso.matches("\\d{4}-\\d\\d-\\d\\d") ? DATE : null;
    }

    /** What a function gives, where its name alone settles that. */
    static @Nullable Type ofFunction(String name) {
        return switch (name) {
            case "ceiling", "count", "day of year", "decimal", "floor", "mean", "median", "modulo", "sqrt" -> NUMBER;
            case "round down", "round half down", "round half up", "round up" -> NUMBER;
            case "string length", "sum", "week of year" -> NUMBER;
            case "all", "any", "contains", "ends with", "even", "list contains", "not", "odd", "starts with" -> BOOLEAN;
            case "day of week", "lower case", "month of year", "string", "upper case" -> STRING;
            case "substring", "substring after", "substring before" -> STRING;
            case "date" -> DATE;
            case "time" -> TIME;
            case "date and time" -> MOMENT;
            case "years and months duration" -> MONTHS;
            default -> null;
        };
    }
}
