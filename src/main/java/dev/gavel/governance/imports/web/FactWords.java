package dev.gavel.governance.imports.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.intake.Mapping.Setting;
import dev.gavel.engine.market.Coded;
import dev.gavel.governance.imports.RecordedFact;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** How pages spell the facts of clean files. */
public final class FactWords {
    private static final Pattern LARGE_NUMBER = Pattern.compile("[1-9]\\d{3,17}");
    private static final Set<String> CODED =
            Set.of("issuer_type", "instrument", "coupon_type", "seniority", "offering", "features");
    private static final Set<String> AMOUNTS = Set.of("amount", "bonds");
    private static final Map<String, String> AGENCIES = Map.of("sp", "S&P", "moodys", "Moody's", "fitch", "Fitch");

    private static final Map<String, String> ANSWERS = Map.of(
            "dmy", "Day first",
            "mdy", "Month first",
            "ymd", "Year first",
            "iso", "ISO codes",
            "bloomberg", "Bloomberg codes");
    private static final Map<String, String> UNITS =
            Map.of("1", "As written", "1000", "Thousands", "1000000", "Millions", "1000000000", "Billions");

    FactWords() {}

    /** The label of one answer to a question about a file. */
    public String answer(String setting, String code) {
        return switch (setting) {
            case "scale" -> UNITS.getOrDefault(code, "Multiply by " + code);
            case "map", "set", "sheet" -> code.isEmpty() ? "No column" : code;
            default -> ANSWERS.getOrDefault(code, StringUtils.capitalize(code.replace('_', ' ')));
        };
    }

    public List<String> choices(String setting) {
        return Coded.parse(Setting.class, setting).orElseThrow().choices();
    }

    /** The form for a fact, filled in with it; null for a kind that has no form. */
    public @Nullable String correction(RecordedFact fact) {
        Map<String, String> fields = new TreeMap<>(fact.columns());
        String[] scope = isBond(fact.subject())
                ? new String[] {"id", fact.subject()}
                : fact.subject().split(" ", 2);
        fields.put(scope[0], scope[1]);
        fields.put("correction", "true");
        String day = String.valueOf(fact.date());
        switch (fact.kind()) {
            case "prices" -> fields.putAll(Map.of("date", day, "kind", fact.what(), "bid", fact.value()));
            case "ratings" -> {
                fields.putAll(
                        Map.of("date", day, "agency", fact.what().replace(" short-term", ""), "rating", fact.value()));
                fields.put("term", fact.what().endsWith(" short-term") ? "short" : "");
            }
            case "events" -> {
                fields.putAll(Map.of("effective", day, "amount", fact.value()));
                fields.put(
                        fields.containsKey("type") ? "ref" : "type", fact.what().replaceFirst("^ref ", ""));
            }
            default -> {
                return null;
            }
        }
        return fields.entrySet().stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&", "/imports/enter/" + fact.kind() + "?", ""));
    }

    public String agency(String code) {
        return AGENCIES.getOrDefault(code, code);
    }

    /** An amount with thousands separators; any other value as it is. */
    public String value(String column, String text) {
        return AMOUNTS.contains(column) && LARGE_NUMBER.matcher(text).matches()
                ? String.format(Locale.ROOT, "%,.0f", new BigDecimal(text))
                : text;
    }

    /** A term's value, with Gavel's own codes as words. */
    public String term(String column, String text) {
        return CODED.contains(column)
                ? StringUtils.capitalize(text.replace('_', ' ').replace(";", ", "))
                : value(column, text);
    }

    /** Null unless the text is an ISO date. */
    public @Nullable LocalDate day(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException other) {
            return null;
        }
    }

    /** Whether a finding's subject is a bond's id, and not an issuer or a country. */
    public boolean isBond(String subject) {
        return !subject.startsWith("issuer ") && !subject.startsWith("country ");
    }

    public String title(RecordedFact fact) {
        String title = switch (fact.kind()) {
            case "bonds" -> "Terms";
            case "ratings" -> agency(fact.what()) + " rating";
            case "prices" -> "Price, " + fact.what().replace('_', ' ');
            case "members" -> "Entered " + fact.what();
            case "events" ->
                ("true".equals(fact.columns().get("withdrawn")) ? "Event taken back: " : "Event: ")
                        + fact.columns().getOrDefault("type", fact.what()).replace('_', ' ');
            default -> "Classification by " + fact.what();
        };
        return isBond(fact.subject()) ? title : title + " of " + fact.subject();
    }

    /** The rest of a fact's row. */
    public String detail(RecordedFact fact) {
        return fact.columns().entrySet().stream()
                .map(column -> column.getKey().replace('_', ' ') + " " + column.getValue())
                .collect(Collectors.joining(", "));
    }
}
