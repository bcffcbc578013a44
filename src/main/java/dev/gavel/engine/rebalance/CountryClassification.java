package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.CountryChange;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.rebalance.subjects.Reclassification;
import dev.gavel.engine.rulebook.Conclusions;
import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.Step;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Developed or emerging, for one rebalance: the rulebook's list, then the changes that are due, then the committee. */
public final class CountryClassification {
    static final String RULES = "common/countries.drl";
    private static final String LIST = "Developed markets";

    /** A published change, the month from which it applies, and whether it already does. */
    public record Change(String country, String classification, LocalDate published, YearMonth due, boolean inForce) {}

    private final Rulebook rulebook;
    private final String scheme;
    private final List<Change> changes = new ArrayList<>();
    private final Map<String, Step> changed = new HashMap<>();
    private final Map<String, String> classifications = new ConcurrentHashMap<>();

    CountryClassification(
            Rulebook rulebook, String scheme, Market market, RebalanceDates dates, Map<String, String> ruled) {
        this.rulebook = rulebook;
        this.scheme = scheme;
        List<Reclassification> published = market.countryChanges().stream()
                .filter(change ->
                        change.scheme().equals(scheme) && !change.published().isAfter(dates.reference()))
                .map(change -> schedule(change, dates.month()))
                .sorted(Comparator.comparing(Reclassification::published))
                .toList();
        Conclusions conclusions = rulebook.crossRules(RULES).judge(published, List.of());
        for (Reclassification change : published) {
            conclusions.of(change).forEach(conclusion -> apply(change, conclusion));
            changes.add(new Change(
                    change.country(),
                    change.classification(),
                    change.published(),
                    change.due(),
                    !conclusions.of(change).isEmpty()));
        }
        classifications.putAll(ruled);
    }

    public String of(String country) {
        String known = classifications.get(country);
        return known != null
                ? known
                : classifications.computeIfAbsent(
                        country, key -> listing(key).outcome(LIST).text("classification"));
    }

    /** In order of publication. */
    public List<Change> changes() {
        return List.copyOf(changes);
    }

    List<Step> steps(String country) {
        Evaluation listing = listing(country);
        listing.outcome(LIST);
        return Stream.concat(listing.steps().stream(), Stream.ofNullable(changed.get(country)))
                .toList();
    }

    private void apply(Reclassification change, Conclusions.Conclusion conclusion) {
        if (conclusion.facts().get("classification") instanceof String classification) {
            classifications.put(change.country(), classification);
            changed.put(
                    change.country(),
                    conclusion.step(Map.of(
                            "country", change.country(), "classification", classification, "due", change.due())::get));
        }
    }

    private Evaluation listing(String country) {
        return model().about("country " + country, Map.of("scheme", scheme, "country", country)::get);
    }

    private Reclassification schedule(CountryChange change, YearMonth month) {
        Outcome timeline = model().decide(
                        "Change timeline",
                        Map.of(
                                "scheme",
                                scheme,
                                "classification",
                                change.classification(),
                                "published_month",
                                change.published().getMonthValue()));
        YearMonth due = YearMonth.from(change.published()).plusYears(timeline.whole("years_later"));
        int dueMonth = timeline.whole("due_month");
        due = (dueMonth == 0 ? due : due.withMonth(1).plusMonths(dueMonth - 1L))
                .plusMonths(timeline.whole("months_later"));
        return new Reclassification(scheme, change.country(), change.classification(), change.published(), due, (int)
                month.until(due, ChronoUnit.MONTHS));
    }

    private Model model() {
        return rulebook.model("common/countries.dmn");
    }
}
