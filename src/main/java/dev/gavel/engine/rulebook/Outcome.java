package dev.gavel.engine.rulebook;

import dev.gavel.engine.market.Coded;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one decision came to.
 *
 * @param value as Drools gave it: one value, a map of outputs, or a list of either
 * @param table null for a decision that is an expression
 * @param hits the rows that gave the value; one with no row where a default or an expression gave it
 */
public record Outcome(
        String decision, @Nullable Object value, @Nullable DecisionTable table, List<Hit> hits) {

    public record Hit(DecisionTable.@Nullable Row row, Map<String, @Nullable Object> outputs, Sentence sentence) {
        public String clause() {
            return row == null ? "" : row.clause();
        }
    }

    public String text(String output) {
        return output(output, String.class, "text");
    }

    public boolean flag(String output) {
        return output(output, Boolean.class, "true or false");
    }

    public BigDecimal number(String output) {
        return output(output, BigDecimal.class, "a number");
    }

    public int whole(String output) {
        BigDecimal number = number(output);
        try {
            return number.intValueExact();
        } catch (ArithmeticException fraction) {
            throw unexpected(output, number, "a whole number");
        }
    }

    /** An output that the caller can act on only if it is one of an enum's words. */
    public <E extends Enum<E> & Coded> E choice(String output, Class<E> type) {
        String word = text(output);
        for (E choice : type.getEnumConstants()) {
            if (choice.code().equalsIgnoreCase(word)) {
                return choice;
            }
        }
        throw unexpected(output, word, "one of " + String.join(", ", Coded.codes(type)));
    }

    public String clause() {
        return hits.get(0).clause();
    }

    /** The first matched row's explanation, filled in with the facts. */
    public String sentence(Facts facts) {
        return hits.get(0).sentence().with(facts);
    }

    public List<Integer> rowNumbers() {
        return hits.stream()
                .map(Hit::row)
                .filter(Objects::nonNull)
                .map(DecisionTable.Row::number)
                .toList();
    }

    private <T> T output(String output, Class<T> type, String expected) {
        if (hits.size() > 1) {
            throw new RuleError(place() + " gives " + hits.size() + " answers, where one is needed");
        }
        Object found = hits.get(0).outputs().get(output);
        if (!type.isInstance(found)) {
            throw unexpected(output, found, expected);
        }
        return type.cast(found);
    }

    private RuleError unexpected(String output, @Nullable Object found, String expected) {
        return new RuleError("%s gives %s for \"%s\", where %s is needed"
                .formatted(place(), found == null ? "nothing" : Values.literal(found), output, expected));
    }

    private String place() {
        return table == null
                ? "Decision \"" + decision + "\""
                : "%s, table \"%s\", row %s"
                        .formatted(
                                table.file(), decision, rowNumbers().toString().replaceAll("[\\[\\]]", ""));
    }
}
