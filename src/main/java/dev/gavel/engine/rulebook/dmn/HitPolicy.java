package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.BadInput;
import java.util.Arrays;
import java.util.Locale;

/** What a table answers when rows match: DMN's hit policies, with the aggregations of COLLECT. */
public enum HitPolicy {
    UNIQUE("Exactly one row matches"),
    FIRST("The first matching row decides"),
    PRIORITY("The matching row whose result is listed first among the allowed values decides"),
    ANY("All matching rows give the same result"),
    RULE_ORDER("The results of all matching rows, in order of row"),
    OUTPUT_ORDER("The results of all matching rows, in order of the allowed values"),
    COLLECT("The results of all matching rows"),
    COLLECT_SUM("The sum of the matching rows' results"),
    COLLECT_MIN("The least of the matching rows' results"),
    COLLECT_MAX("The greatest of the matching rows' results"),
    COLLECT_COUNT("The number of different results among the matching rows");

    private static final String AGGREGATED = "COLLECT ";

    private final String meaning;

    HitPolicy(String meaning) {
        this.meaning = meaning;
    }

    static HitPolicy of(String place, String words) {
        String name = words.strip().toUpperCase(Locale.ROOT).replace(' ', '_');
        return Arrays.stream(values())
                .filter(policy -> policy.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput("%s: the hit policy is \"%s\", but must be one of %s"
                        .formatted(
                                place,
                                words,
                                Arrays.stream(values()).map(HitPolicy::words).toList())));
    }

    public String words() {
        return name().replace('_', ' ');
    }

    public String meaning() {
        return meaning;
    }

    public boolean givesList() {
        return this == RULE_ORDER || this == OUTPUT_ORDER || this == COLLECT;
    }

    public boolean aggregates() {
        return words().startsWith(AGGREGATED);
    }

    /** Whether a lone result column has the type of the table's answer. */
    public boolean keepsType() {
        return !givesList() && this != COLLECT_COUNT;
    }

    String attribute() {
        return aggregates() ? COLLECT.name() : words();
    }

    String aggregation() {
        return aggregates() ? words().substring(AGGREGATED.length()) : "";
    }
}
