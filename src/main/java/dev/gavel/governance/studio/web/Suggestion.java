package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rebalance.BondFact;
import dev.gavel.engine.rebalance.BondFacts;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** An input that a table could have, with the values that it is known to take. */
record Suggestion(String name, String type, String meaning, List<Value> values) {
    /** The text is as a cell would have it. */
    record Value(String text, String label) {}

    static List<Suggestion> forTable(DmnFile file, String table) {
        Map<String, Suggestion> all = new LinkedHashMap<>();
        file.facts().forEach((name, type) -> all.put(name, new Suggestion(name, type, "A fact", known(name))));
        if (RulebookCheck.judgesBonds(file.path())) {
            BondFacts.all().forEach(fact -> all.put(fact.name(), of(fact)));
        }
        for (Table other : file.tables()) {
            List<Integer> results = other.name().equals(table) ? List.of() : other.positions(Table.Part.RESULT);
            for (int at : results) {
                Table.Column column = other.columns().get(at);
                String name = other.name() + (results.size() == 1 ? "" : "." + column.name());
                List<Value> values = other.rows().stream()
                        .map(row -> new Value(row.get(at), ""))
                        .distinct()
                        .toList();
                all.put(name, new Suggestion(name, column.type(), "The result of another table", values));
            }
        }
        return new ArrayList<>(all.values());
    }

    private static Suggestion of(BondFact fact) {
        List<Value> words = fact.values().stream().map(word -> quoted(word, "")).toList();
        return new Suggestion(fact.name(), fact.type(), fact.meaning(), words.isEmpty() ? known(fact.name()) : words);
    }

    private static List<Value> known(String name) {
        if (name.endsWith("_score")) {
            return IntStream.rangeClosed(0, RatingScale.SYMBOLS.size())
                    .mapToObj(score ->
                            new Value(String.valueOf(score), score == 0 ? "unrated" : RatingScale.symbol(score)))
                    .toList();
        }
        if (name.matches("country(_\\w+)?|domicile")) {
            return Arrays.stream(Locale.getISOCountries())
                    .map(code -> quoted(code, new Locale("", code).getDisplayCountry(Locale.ENGLISH)))
                    .toList();
        }
        if (name.equals("currency")) {
            return Currency.getAvailableCurrencies().stream()
                    .map(currency -> quoted(currency.getCurrencyCode(), currency.getDisplayName(Locale.ENGLISH)))
                    .sorted((one, other) -> one.text().compareTo(other.text()))
                    .toList();
        }
        return List.of();
    }

    private static Value quoted(String word, String label) {
        return new Value('"' + word + '"', label);
    }
}
