package dev.gavel.governance.publishing;

import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An option as an intraday post names it: {@code ACME call 2024-03-15 105}. */
record PostedOption(String underlying, String type, LocalDate expiry, double strike) {
    private static final Pattern FORM =
            Pattern.compile("(\\S.*) (call|put) (20\\d\\d-\\d\\d-\\d\\d) (\\d{1,12}(?:\\.\\d+)?)");

    static Optional<PostedOption> parse(String id) {
        Matcher parts = FORM.matcher(id);
        try {
            return parts.matches()
                    ? Optional.of(new PostedOption(
                            parts.group(1),
                            parts.group(2),
                            LocalDate.parse(parts.group(3)),
                            Double.parseDouble(parts.group(4))))
                    : Optional.empty();
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }

    String seriesName(String priceType) {
        return Series.optionName(underlying, type, expiry, strike, priceType);
    }
}
