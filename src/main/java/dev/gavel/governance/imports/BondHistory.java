package dev.gavel.governance.imports;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.PriceKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What is on file about one bond. */
public final class BondHistory {
    private final String id;
    private final List<RecordedFact> newestFirst;

    BondHistory(String id, List<RecordedFact> inRecordedOrder) {
        this.id = id;
        newestFirst = new ArrayList<>(inRecordedOrder);
        newestFirst.sort(Comparator.comparing(RecordedFact::date, Comparator.nullsFirst(Comparator.naturalOrder())));
        Collections.reverse(newestFirst);
    }

    public String id() {
        return id;
    }

    /** By the day described, newest first, whether they still stand or not. */
    public List<RecordedFact> facts() {
        return Collections.unmodifiableList(newestFirst);
    }

    /** The filled columns of its latest row in bonds.csv; empty if there is none. */
    public Map<String, String> terms() {
        Map<String, String> terms = new LinkedHashMap<>();
        standing(Fact.BONDS).findFirst().ifPresent(latest -> {
            terms.putAll(latest.columns());
            if (!latest.value().isEmpty()) {
                terms.put("amount", latest.value());
            }
            if (latest.date() != null) {
                terms.put("as_of", latest.date().toString());
            }
        });
        return terms;
    }

    /** Each agency's latest rating of the bond itself. */
    public Map<String, String> ratings() {
        Map<String, String> ratings = new TreeMap<>();
        standing(Fact.RATINGS).forEach(rating -> ratings.putIfAbsent(rating.what(), rating.value()));
        return ratings;
    }

    /** Each day's most trusted price above zero. */
    public NavigableMap<LocalDate, RecordedFact> prices() {
        NavigableMap<LocalDate, RecordedFact> prices = new TreeMap<>();
        standing(Fact.PRICES)
                .filter(price -> Double.parseDouble(price.value()) > 0)
                .sorted(Comparator.comparing(
                        price -> Coded.parse(PriceKind.class, price.what()).orElseThrow()))
                .forEach(price -> prices.putIfAbsent(price.date(), price));
        return prices;
    }

    private Stream<RecordedFact> standing(String kind) {
        return newestFirst.stream()
                .filter(fact -> fact.kind().equals(kind)
                        && fact.subject().equals(id)
                        && fact.state() == RecordedFact.State.STANDING);
    }
}
