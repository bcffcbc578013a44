package dev.gavel.governance.imports;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/**
 * One row of a clean file, whatever its kind. A later fact with the same subject, day and qualifier supersedes it.
 *
 * @param subject a bond's id, {@code issuer ACME}, {@code country BR}, or the name of a rate or series
 * @param qualifier the agency of a rating, the kind of a price, the type of an event
 * @param value the figure that matters most: an amount, a rating, a bid
 * @param detail the row's other columns, as a JSON object; empty if there are none
 */
record Fact(int file, String subject, @Nullable LocalDate day, String qualifier, String value, String detail) {
    static final String BONDS = "bonds";
    static final String RATINGS = "ratings";
    static final String PRICES = "prices";
    static final String EVENTS = "events";
    static final String MEMBERS = "members";
    static final String ISSUER = "issuer ";
    static final String COUNTRY = "country ";

    /** Starts the qualifier of an event with a reference, which is the same event whatever its date. */
    static final String REFERENCE = "ref ";

    private static final TypeReference<LinkedHashMap<String, String>> COLUMNS = new TypeReference<>() {};

    static Fact read(ResultSet row) throws SQLException {
        return new Fact(
                row.getInt("file_id"),
                row.getString("subject"),
                day(row, "day"),
                row.getString("qualifier"),
                row.getString("value"),
                row.getString("detail"));
    }

    static @Nullable LocalDate day(ResultSet row, String column) throws SQLException {
        LocalDate day = row.getObject(column, LocalDate.class);
        return LocalDate.MIN.equals(day) ? null : day;
    }

    /** The first of the dates that events with one key have between them. */
    static LocalDate firstDay(String days) {
        return LocalDate.parse(days.split(" ", -1)[0]);
    }

    LocalDate dayOrEver() {
        return day == null ? LocalDate.MIN : day;
    }

    boolean isBefore(Fact other) {
        return dayOrEver().isBefore(other.dayOrEver());
    }

    /** Whether it takes the place of an earlier fact with the same subject and qualifier, and does not just follow it. */
    boolean replaces(Fact earlier) {
        return dayOrEver().equals(earlier.dayOrEver()) || qualifier.startsWith(REFERENCE);
    }

    boolean isTakenBack() {
        return "true".equals(columns().get("withdrawn"));
    }

    Map<String, String> columns() {
        return detail.isEmpty() ? new LinkedHashMap<>() : JsonMapper.shared().readValue(detail, COLUMNS);
    }

    /** Whether the two say the same, however their files ordered the columns. */
    boolean saysTheSameAs(Fact other) {
        return value.equals(other.value)
                && (detail.equals(other.detail) || columns().equals(other.columns()));
    }
}
