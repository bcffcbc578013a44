package dev.gavel.engine.review;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.CountryClassification;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rulebook.Outcome;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What may change after a rebalance, found by putting later dates and other ratings to the index's own rules. */
public final class Watchlist {
    public enum Kind {
        NEAR_EXIT("Close to leaving"),
        NEAR_ENTRY("Close to entering"),
        ROLLING_OFF("Rolling off"),
        LOCKOUT_ENDING("Lockouts ending"),
        COUNTRY_CHANGE("Country changes due");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * One thing to watch.
     *
     * @param subject a bond's id, or a country
     * @param weight what it has in the index after this rebalance; for a bond that comes back, what it would have then
     * @param due the rebalance at which it happens; null if it only may
     */
    public record Item(
            Kind kind,
            String subject,
            String name,
            String rating,
            double weight,
            @Nullable LocalDate due,
            String note) {}

    /** An issuer's amount counts only the bonds that are rated well enough. */
    private static final Set<String> FOLLOW_THE_RATING = Set.of("RATING", "ISSUER_AMOUNT");

    private final Basis basis;
    private final Rebalance rebalance;
    private final Proposal proposal;
    private final List<Item> items = new ArrayList<>();

    private Watchlist(Basis basis) {
        this.basis = basis;
        this.rebalance = basis.rebalance();
        this.proposal = rebalance.propose();
    }

    /** By kind, then by date, and then with the heaviest first. */
    public static List<Item> of(Basis basis) {
        Outcome reach = basis.tables()
                .decide("Watchlist", Map.of("methodology", basis.index().methodology()));
        Watchlist list = new Watchlist(basis);
        list.nearRatingLimits(reach.whole("notches"));
        list.nearRatingLimits(-reach.whole("notches"));
        list.comingChanges(reach.whole("months"));
        list.countryChanges();
        return list.items.stream()
                .sorted(Comparator.comparing(Item::kind)
                        .thenComparing(Item::due, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(Item::weight, Comparator.reverseOrder())
                        .thenComparing(Item::subject))
                .toList();
    }

    private void nearRatingLimits(int notchesDown) {
        Map<String, Line> rated = new HashMap<>();
        for (Line line : proposal.lines()) {
            int moved = RatingScale.score(line.rating()) + notchesDown;
            boolean mayCross = line.action().isHeld()
                    ? !line.reasons().contains("RATING")
                    : line.action() == Action.EXCLUDE
                            && line.reasons().contains("RATING")
                            && FOLLOW_THE_RATING.containsAll(line.reasons());
            if (mayCross && !line.rating().isEmpty() && moved >= 1 && moved <= RatingScale.SYMBOLS.size()) {
                rated.put(line.id(), line);
            }
        }
        Function<Object, Line> lineOf = id -> Objects.requireNonNull(rated.get(id));
        ToIntFunction<Line> moved = line -> RatingScale.score(line.rating()) + notchesDown;
        rebalance
                .reasonsSupposing(
                        rated.keySet(),
                        facts ->
                                Map.of("rating_score", moved.applyAsInt(lineOf.apply(String.valueOf(facts.get("id"))))))
                .forEach((id, reasons) -> {
                    Line line = lineOf.apply(id);
                    String move = (notchesDown > 0 ? "A downgrade to " : "An upgrade to ")
                            + RatingScale.symbol(moved.applyAsInt(line));
                    if (line.action().isHeld() && reasons.contains("RATING")) {
                        add(Kind.NEAR_EXIT, line, null, move + " would take it out.");
                    } else if (!line.action().isHeld()
                            && !reasons.contains("RATING")
                            && FOLLOW_THE_RATING.containsAll(reasons)) {
                        String proviso = reasons.isEmpty() ? "." : ", if its issuer's amount is then large enough.";
                        add(Kind.NEAR_ENTRY, line, null, move + " would bring it in" + proviso);
                    }
                });
    }

    private void comingChanges(int months) {
        Map<String, Line> held = new HashMap<>();
        proposal.lines().stream().filter(line -> line.action().isHeld()).forEach(line -> held.put(line.id(), line));
        Proposal last = proposal;
        for (RebalanceDates dates : basis.ahead(months)) {
            Set<String> lockedOut = last.lines().stream()
                    .filter(line -> line.reasons().contains("LOCKOUT"))
                    .map(Line::id)
                    .collect(Collectors.toSet());
            last = basis.at(dates, last.spellsAfter()).propose();
            for (Line line : last.lines()) {
                Line now = line.action() == Action.DELETE ? held.remove(line.id()) : null;
                if (now != null) {
                    add(Kind.ROLLING_OFF, now, dates.rebalance(), line.explanation());
                } else if (lockedOut.contains(line.id()) && endsLockout(line)) {
                    String note = line.action() == Action.ADD
                            ? "It would come back."
                            : "It would stay out. " + line.explanation();
                    add(Kind.LOCKOUT_ENDING, line, dates.rebalance(), note);
                }
            }
        }
    }

    private static boolean endsLockout(Line line) {
        return !line.reasons().contains("LOCKOUT") && !line.reasons().contains("REDEEMED");
    }

    /** A country's later change drops an earlier one that is not yet due. */
    private void countryChanges() {
        Map<String, CountryClassification.Change> latest = new HashMap<>();
        rebalance.countries().changes().forEach(change -> latest.put(change.country(), change));
        for (CountryClassification.Change change : latest.values()) {
            if (!change.inForce() && !rebalance.countries().of(change.country()).equals(change.classification())) {
                List<Line> bonds = proposal.lines().stream()
                        .filter(line -> line.bond() != null && isOf(line.bond(), change.country()))
                        .toList();
                items.add(new Item(
                        Kind.COUNTRY_CHANGE,
                        change.country(),
                        new Locale("", change.country()).getDisplayCountry(Locale.ENGLISH),
                        "",
                        bonds.stream().mapToDouble(Watchlist::weight).sum(),
                        basis.schedule().calendar().lastBusinessDay(change.due()),
                        "It becomes %s, as published on %s. The index holds %d of its %d bonds."
                                .formatted(
                                        change.classification(),
                                        change.published(),
                                        bonds.stream()
                                                .filter(line -> line.action().isHeld())
                                                .count(),
                                        bonds.size())));
            }
        }
    }

    private static boolean isOf(Bond bond, String country) {
        return country.equals(bond.countries().domicile())
                || country.equals(bond.countries().risk());
    }

    private void add(Kind kind, Line line, @Nullable LocalDate due, String note) {
        items.add(new Item(kind, line.id(), line.name(), line.rating(), weight(line), due, note));
    }

    private static double weight(Line line) {
        return line.holding() == null ? 0 : line.holding().weight();
    }
}
