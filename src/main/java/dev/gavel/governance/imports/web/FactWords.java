package dev.gavel.governance.imports.web;

import dev.gavel.governance.imports.RecordedFact;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How pages spell the facts of clean files. */
public final class FactWords {
    private static final Pattern LARGE_NUMBER = Pattern.compile("[1-9]\\d{4,17}");
    private static final Set<String> AMOUNTS = Set.of("amount", "par", "bonds");
    private static final Map<String, String> AGENCIES = Map.of("sp", "S&P", "moodys", "Moody's", "fitch", "Fitch");

    FactWords() {}

    public String agency(String code) {
        return AGENCIES.getOrDefault(code, code);
    }

    /** An amount with thousands separators; any other value as it is. */
    public String value(String column, String text) {
        return AMOUNTS.contains(column) && LARGE_NUMBER.matcher(text).matches()
                ? String.format(Locale.ROOT, "%,.0f", new BigDecimal(text))
                : text;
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
                (fact.columns().containsKey("withdrawn") ? "Event taken back: " : "Event: ")
                        + fact.columns().getOrDefault("type", fact.what()).replace('_', ' ');
            default -> "Classification by " + fact.what();
        };
        return isBond(fact.subject()) ? title : title + " of " + fact.subject();
    }

    /** The rest of a fact's row. Terms have too many columns, so a page shows those apart. */
    public String detail(RecordedFact fact) {
        return fact.columns().entrySet().stream()
                .map(column -> column.getKey().replace('_', ' ') + " " + column.getValue())
                .collect(Collectors.joining(", "));
    }
}
