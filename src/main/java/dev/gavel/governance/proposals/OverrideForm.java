package dev.gavel.governance.proposals;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.Seniority;
import dev.gavel.engine.rebalance.Rulings;
import dev.gavel.governance.committee.Problems;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An override as it is asked for. A move needs no {@code from} or {@code until}: it stands between its two dates.
 *
 * @param subject a bond's id, a country's code, or a rebalance's scheduled date
 * @param value a par, a price, {@code column=value}, {@code developed} or {@code emerging}, or the new date
 */
public record OverrideForm(
        @Nullable String index,
        @Nullable OverrideKind kind,
        @Nullable String subject,
        @Nullable String value,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        @Nullable Ground ground,
        @Nullable String rationale) {

    /** Checks all that needs no market, and lists every problem. */
    OverrideTerms terms() {
        if (kind == null) {
            throw new BadInput("Kind: this is required.");
        }
        Problems problems = new Problems();
        String code = problems.line("Index", index);
        String about = problems.line(kind.subjectLabel(), subject);
        String setting = setting(kind, problems);
        String why = problems.text("Rationale", rationale);
        problems.addIf(ground == null, "Ground: this is required.");
        problems.addIf(
                ground != null && !ground.suits(kind),
                "Ground: expert judgment concerns only data: a par, a price or a bond's classification. This is discretion.");
        if (kind == OverrideKind.RECLASSIFY_COUNTRY) {
            about = about.toUpperCase(Locale.ROOT);
            problems.addIf(
                    !about.isEmpty() && !List.of(Locale.getISOCountries()).contains(about),
                    "Country: give its ISO 3166 code of two letters, such as KR.");
        }
        List<LocalDate> days = kind == OverrideKind.MOVE_REBALANCE ? moved(about, setting, problems) : period(problems);
        problems.raise();
        return new OverrideTerms(
                code, kind, about, setting, days.get(0), days.get(1), Objects.requireNonNull(ground), why);
    }

    private String setting(OverrideKind asked, Problems problems) {
        String label = asked.valueLabel();
        if (label.isEmpty()) {
            return "";
        }
        String text =
                asked == OverrideKind.REMOVE_NOW ? problems.optionalLine(label, value) : problems.line(label, value);
        if (text.isEmpty()) {
            return text;
        }
        switch (asked) {
            case SET_PAR -> {
                problems.addIf(
                        !text.matches("[1-9](\\d{0,14}|\\d{0,2}(,\\d{3}){1,4})(\\.\\d{1,2})?"),
                        "Par: give an amount above zero in full, such as 750000000. To hold none, remove the bond.");
                return text.replace(",", "");
            }
            case SET_PRICE, REMOVE_NOW ->
                problems.addIf(
                        !text.matches("\\d{1,4}(\\.\\d{1,8})?"),
                        "Price: give it per 100 of par, zero or more, such as 37.5.");
            case RECLASSIFY_COUNTRY ->
                problems.addIf(!text.matches("developed|emerging"), "Classification: this is developed or emerging.");
            case RECLASSIFY_BOND -> {
                return classification(text, problems);
            }
            default -> {}
        }
        return text;
    }

    private static String classification(String text, Problems problems) {
        String[] parts = text.split("\\s*=\\s*", 2);
        if (parts.length < 2 || !Rulings.RECLASSIFIABLE.contains(parts[0])) {
            problems.add("Classification: write column=value, for one of " + String.join(", ", Rulings.RECLASSIFIABLE)
                    + ".");
            return text;
        }
        List<String> allowed = switch (parts[0]) {
            case "issuer_type" -> Coded.codes(IssuerType.class);
            case "instrument" -> Coded.codes(Instrument.class);
            case "coupon_type" -> Coded.codes(CouponType.class);
            case "seniority" -> Coded.codes(Seniority.class);
            case "offering" -> Coded.codes(Offering.class);
            case "add_feature", "drop_feature" -> Coded.codes(Feature.class);
            default -> List.of();
        };
        problems.addIf(
                !allowed.isEmpty() && !allowed.contains(parts[1]),
                "Classification: %s is one of %s.".formatted(parts[0], String.join(", ", allowed)));
        boolean noGuarantor = parts[0].equals("country_guarantor") && parts[1].isEmpty();
        problems.addIf(
                parts[0].startsWith("country")
                        && !noGuarantor
                        && !List.of(Locale.getISOCountries()).contains(parts[1]),
                "Classification: give the country's ISO 3166 code of two capitals, such as KR.");
        problems.addIf(parts[0].equals("issuer") && parts[1].isEmpty(), "Classification: name the issuer.");
        return parts[0] + "=" + parts[1];
    }

    private List<LocalDate> period(Problems problems) {
        problems.addIf(!isPlausible(from), "First day: give a date.");
        problems.addIf(!isPlausible(until), "Expiry: every override needs one. Give a date.");
        problems.addIf(from != null && until != null && until.isBefore(from), "Expiry: this is before the first day.");
        return Stream.of(from, until).filter(Objects::nonNull).toList();
    }

    private static List<LocalDate> moved(String scheduled, String instead, Problems problems) {
        List<LocalDate> days = new ArrayList<>();
        addDay("Scheduled date", scheduled, days, problems);
        addDay("New date", instead, days, problems);
        days.sort(Comparator.naturalOrder());
        return days;
    }

    private static void addDay(String label, String text, List<LocalDate> days, Problems problems) {
        try {
            LocalDate day = LocalDate.parse(text);
            problems.addIf(!isPlausible(day), label + ": check the year.");
            days.add(day);
        } catch (DateTimeParseException unreadable) {
            problems.addIf(!text.isEmpty(), label + ": write it as 2024-05-31.");
        }
    }

    private static boolean isPlausible(@Nullable LocalDate day) {
        return day != null && day.getYear() >= 1950 && day.getYear() < 2100;
    }
}
