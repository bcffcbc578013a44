package dev.gavel.engine.rebalance;

import dev.gavel.engine.levels.AgeLimits;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.Criteria;
import dev.gavel.engine.rulebook.IndexDefinition;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reader of a proposal should know, beyond its lines. */
final class Warnings {
    private static final int EXAMPLES = 5;

    private final List<String> warnings = new ArrayList<>();

    private Warnings() {}

    static List<String> of(List<Line> lines, List<LateNews> news, Weights weights, Cutoff cutoff) {
        Warnings all = new Warnings();
        List<Line> held = lines.stream().filter(line -> line.action().isHeld()).toList();
        if (held.isEmpty()) {
            all.warnings.add("No bond qualifies: the index would be empty");
        }
        all.list(
                "Members that cannot be valued have no weight, and must be settled before approval",
                held.stream().filter(Line::isUnvalued).map(Line::id));
        all.list(
                "Bids of zero or less were disregarded",
                held.stream().map(Line::id).filter(id -> hasFaultyBid(id, cutoff)));
        Thresholds thresholds = new Thresholds(cutoff.methodology.rulebook);
        all.list(
                "Constituents are weighed at a price that moved past its threshold since the previous bid",
                held.stream()
                        .filter(line -> hasJumped(line, thresholds, cutoff))
                        .map(Line::id));
        all.list(
                "News after the reference date concerns proposed constituents",
                news.stream().map(LateNews::id).distinct());
        all.list(
                "Overrides name unknown bonds",
                cutoff.rulings.bonds().stream()
                        .filter(id ->
                                cutoff.market.dossier(id).terms().isEmpty() && cutoff.membership.spellOf(id) == null)
                        .sorted());
        all.aboutDisplacedSanctions(held, cutoff);
        all.aboutData(cutoff);
        all.aboutOldRates(held, cutoff);
        if (weights.tooFewIssuers()) {
            all.warnings.add("There are too few issuers for the cap, so every issuer has the same share");
        }
        if (cutoff.membership.setAside() > 0) {
            all.warnings.add(
                    "%d spells in members.csv begin or end on %s or later; membership is taken as it stood before that day"
                            .formatted(cutoff.membership.setAside(), cutoff.dates.rebalance()));
        }
        return List.copyOf(all.warnings);
    }

    /** The latest event stands, so lifting a country's sanction also lifts those on its issuers. That is rarely meant. */
    private void aboutDisplacedSanctions(List<Line> held, Cutoff cutoff) {
        Set<Event.Scope> scopes = EnumSet.noneOf(Event.Scope.class);
        Map<String, String> bySubject = new HashMap<>();
        for (Event event : cutoff.market.events()) {
            if ((event.type() == EventType.SANCTION || event.type() == EventType.SANCTION_LIFTED)
                    && event.isKnownOn(cutoff.dates.reference())
                    && cutoff.methodology.events.of(event).counts(event, cutoff.dates)) {
                scopes.add(event.scope());
                bySubject.compute(
                        event.subject(), (subject, old) -> event.type() == EventType.SANCTION ? event.detail() : null);
            }
        }
        if (scopes.size() > 1 && !bySubject.isEmpty()) {
            list(
                    "Constituents have a sanction that was never lifted, but gave way to a later event on their id,"
                            + " issuer or country",
                    held.stream()
                            .filter(line -> isDisplaced(line.bond(), bySubject, cutoff))
                            .map(Line::id));
        }
    }

    private static boolean isDisplaced(@Nullable Bond bond, Map<String, String> sanctions, Cutoff cutoff) {
        Candidate candidate = bond != null && Assessment.isNamed(bond, sanctions.keySet())
                ? cutoff.candidate(cutoff.market.dossier(bond.id()))
                : null;
        return candidate != null
                && cutoff.market.eventsOf(candidate.bond, cutoff.dates.reference()).stream()
                        .map(event -> sanctions.getOrDefault(event.subject(), candidate.standing.sanction))
                        .anyMatch(sanction -> !sanction.equals(candidate.standing.sanction));
    }

    /** Mistakes that would otherwise pass for a market with fewer bonds, ratings or members. */
    private void aboutData(Cutoff cutoff) {
        LocalDate reference = cutoff.dates.reference();
        IndexDefinition index = cutoff.methodology.index;
        list(
                "Bonds are left out because they are described only as of a day after " + reference,
                cutoff.market.bonds().stream()
                        .filter(dossier -> isDescribedTooLate(dossier.terms().get(0), reference))
                        .map(Dossier::id));
        LocalDate due = cutoff.schedule.calendar().onOrBefore(cutoff.dates.pricing());
        if (cutoff.newestPrice.isBefore(due) && cutoff.newestPrice.isAfter(LocalDate.EPOCH)) {
            warnings.add("Weights are due on the prices of %s, but the newest are those of %s"
                    .formatted(due, cutoff.newestPrice));
        }
        if (cutoff.methodology.checksRatings()) {
            list(
                    "The index uses agencies that rate no "
                            + index.criteria().rating().level().code(),
                    index.criteria().rating().agencies().stream().filter(agency -> !ratesAny(agency, cutoff)));
        }
        if (cutoff.membership.members().isEmpty()
                && !cutoff.market.indicesWithSpells().contains(index.code())) {
            list(
                    "members.csv has no spell of " + index.code() + ", only of",
                    cutoff.market.indicesWithSpells().stream().sorted());
        }
    }

    /** Rates are held to the day of the newest price, so that a preview is not told again that its prices are early. */
    private void aboutOldRates(List<Line> held, Cutoff cutoff) {
        LocalDate day = cutoff.newestPrice.isAfter(LocalDate.EPOCH) ? cutoff.newestPrice : cutoff.dates.pricing();
        var ages = new AgeLimits(cutoff.methodology.rulebook, cutoff.market);
        Set<String> old = new TreeSet<>();
        Set<String> currencies = new HashSet<>(Set.of(cutoff.methodology.index.currency()));
        for (Line line : held) {
            Bond bond = line.bond();
            if (bond != null) {
                currencies.add(bond.currency());
                ages.baseRate(bond, day).or(() -> ages.cpi(bond, day)).ifPresent(old::add);
            }
        }
        for (String currency : currencies) {
            LocalDate quoted =
                    cutoff.market.series(Series.Kind.FX_SPOT, currency).values().floorKey(cutoff.dates.pricing());
            if (currencies.size() > 1
                    && quoted != null
                    && quoted.isBefore(cutoff.schedule.calendar().onOrBefore(day))) {
                old.add("No exchange rate for %s on %s: that of %s is used".formatted(currency, day, quoted));
            }
        }
        warnings.addAll(old);
    }

    private static boolean isDescribedTooLate(Bond first, LocalDate reference) {
        return first.asOf() != null
                && first.asOf().isAfter(reference)
                && (first.known() == null || !first.known().isAfter(reference));
    }

    private static boolean ratesAny(String agency, Cutoff cutoff) {
        LocalDate reference = cutoff.dates.reference();
        boolean ofBonds = cutoff.methodology.index.criteria().rating().level() == Criteria.Level.BOND;
        return cutoff.market.bonds().stream()
                .map(dossier -> ofBonds
                        ? dossier.ratingsOn(reference)
                        : cutoff.market.issuerRatingsOn(dossier.terms().get(0).issuer(), reference))
                .anyMatch(ratings ->
                        ratings.stream().anyMatch(rating -> rating.agency().equals(agency)));
    }

    private static boolean hasFaultyBid(String id, Cutoff cutoff) {
        Dossier dossier = cutoff.market.dossier(id);
        Quote last = dossier.lastQuoted(cutoff.dates.pricing());
        if (last == null || last.bid() > 0) {
            return false;
        }
        Candidate candidate = cutoff.candidate(dossier);
        return candidate != null && !last.equals(candidate.quote());
    }

    /** A slip in a price moves every weight, and under a cap the factors that funds then trade on. */
    private static boolean hasJumped(Line line, Thresholds thresholds, Cutoff cutoff) {
        LocalDate day = cutoff.dates.pricing();
        Dossier dossier = cutoff.market.dossier(line.id());
        Quote latest = dossier.quoteOn(day, false);
        Quote previous = latest == null ? null : dossier.quoteOn(latest.date().minusDays(1), false);
        Bond bond = line.bond();
        Line.Holding holding = line.holding();
        if (previous == null
                || bond == null
                || holding == null
                || cutoff.rulings.number(line.id(), Ruling.Kind.SET_PRICE) != null) {
            return false;
        }
        boolean paying = cutoff.payments.on(bond, day).arrears() == null;
        return thresholds
                .price(line.id(), paying, RatingScale.score(line.rating()), previous.bid(), holding.price())
                .isPresent();
    }

    private void list(String warning, Stream<String> bonds) {
        List<String> ids = bonds.toList();
        if (!ids.isEmpty()) {
            warnings.add(warning + ": " + String.join(", ", ids.subList(0, Math.min(EXAMPLES, ids.size())))
                    + (ids.size() > EXAMPLES ? " and " + (ids.size() - EXAMPLES) + " more" : ""));
        }
    }
}
