package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.rulebook.IndexDefinition;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Everything that all bonds share when they are assessed on one reference date. */
final class Cutoff {
    final Methodology methodology;
    final Market market;
    final Schedule schedule;
    final RebalanceDates dates;
    final Membership membership;
    final Rulings rulings;
    final Payments payments;
    final CountryClassification countries;
    final CriteriaFacts.TermLimits termLimits;
    final LocalDate newestPrice;
    private final Map<LocalDate, Integer> priceAges = new ConcurrentHashMap<>();

    Cutoff(Methodology methodology, Market market, RebalanceDates dates, Membership membership) {
        this.methodology = methodology;
        this.market = market;
        this.dates = dates;
        this.membership = membership;
        IndexDefinition index = methodology.index;
        schedule = Schedule.of(methodology.rulebook, index, market);
        rulings = new Rulings(market.rulings(index.code()), dates, membership, schedule);
        payments = new Payments(methodology.rulebook, index, market);
        String scheme = methodology.conventions.of("Country scheme").text("scheme");
        countries = new CountryClassification(methodology.rulebook, scheme, market, dates, rulings.countries());
        termLimits = CriteriaFacts.TermLimits.of(index.criteria(), dates);
        newestPrice = market.bonds().stream()
                .map(dossier -> dossier.quoteOn(dates.pricing(), false))
                .filter(Objects::nonNull)
                .map(Quote::date)
                .max(Comparator.naturalOrder())
                .orElse(dates.pricing());
    }

    /** The bond before any rule across bonds has spoken; null if it is not known by the reference date. */
    @Nullable
    Candidate candidate(Dossier dossier) {
        Bond terms = dossier.termsOn(dates.reference());
        if (terms == null) {
            return null;
        }
        Bond bond = rulings.reclassified(terms);
        return new Candidate(
                this,
                dossier,
                bond,
                new Standing(bond, market.eventsOf(bond, dates.reference()), methodology.events, dates));
    }

    /** How many business days one must go back from the newest price of any bond to reach this day. */
    int priceAge(LocalDate day) {
        return priceAges.computeIfAbsent(day, quoted -> {
            int age = 0;
            for (LocalDate back = newestPrice;
                    back.isAfter(quoted);
                    back = schedule.calendar().shift(back, -1)) {
                age++;
            }
            return age;
        });
    }

    int monthsSince(LocalDate rebalance) {
        return (int) schedule.monthOf(rebalance).until(dates.month(), ChronoUnit.MONTHS);
    }
}
