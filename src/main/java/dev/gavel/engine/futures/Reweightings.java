package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.DecisionLine;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Note;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which weights an index takes at each roll: the committee's, the scheme's own, or those it already has. */
final class Reweightings {
    private final LevelRequest request;
    private final FuturesIndex index;
    private final Exchange exchange;
    private final Map<YearMonth, Map<String, DecisionLine>> approved = new HashMap<>();
    private @Nullable YearMonth votedFrom;

    Reweightings(LevelRequest request, FuturesIndex index, Exchange exchange) {
        this.request = request;
        this.index = index;
        this.exchange = exchange;
        if (index.reweights()) {
            request.decisions()
                    .lines(Reweighting.FILE, "index", request.index().code())
                    .forEach(this::read);
        }
    }

    /** The first month after a day's roll in which a reweighting is due. */
    YearMonth next(LocalDate day) {
        YearMonth month = exchange.lastRoll(day).plusMonths(1);
        while (!index.weighting().rebalance().fallsIn(month)) {
            month = month.plusMonths(1);
        }
        return month;
    }

    boolean needsVote(YearMonth month) {
        Map<String, Object> facts = Map.of(
                "occasion",
                month.getMonth() == Month.JANUARY ? "reconstitution" : "rebalance",
                "capped",
                index.weighting().cap() != Weighting.Cap.NONE);
        return exchange.decide("Approval", facts).flag("needs_vote");
    }

    /** A series that starts, or starts again, after an approved reweighting opens with it, if no other was due since. */
    Weights opening(LocalDate day) {
        YearMonth month = exchange.lastRoll(day);
        YearMonth due = month;
        while (!index.weighting().rebalance().fallsIn(due)) {
            due = due.minusMonths(1);
        }
        return decided(due).orElseGet(() -> new Weigher(index, exchange, month, day).opening());
    }

    Weights at(YearMonth month, Weights old) {
        if (!index.reweights() || !index.weighting().rebalance().fallsIn(month)) {
            return old;
        }
        return decided(month).orElseGet(() -> {
            if (votedFrom == null || month.isBefore(votedFrom) || !needsVote(month)) {
                return new Weigher(index, exchange, month, exchange.referenceDay(month)).after(old);
            }
            String text = "The committee has not approved the reweighting due in %s, so the old weights stay.";
            request.observer().note(new Note(exchange.roll(month).start(), "", text.formatted(month)));
            return old;
        });
    }

    Reweighting propose(Weights old, LocalDate asOf) {
        YearMonth month = next(asOf);
        LocalDate signal = exchange.calendar().lastBusinessDay(month.minusMonths(1));
        if (index.weighting().scheme() == Weighting.Scheme.LONG_SHORT && asOf.isBefore(signal)) {
            throw new BadInput(
                    "The positions for %s follow the prices of %s, so they cannot be proposed before that close"
                            .formatted(month, signal));
        }
        Weigher weigher = new Weigher(index, exchange, month, asOf);
        Weights fresh = weigher.after(old);
        Map<String, Double> before = shares(old, asOf);
        Map<String, Double> headline = weigher.headline(fresh.basis());
        Map<String, Double> after = shares(fresh, asOf);
        Reasons reasons = weigher.reasons();
        return new Reweighting(
                request.index().code(),
                month,
                index.commodities().stream()
                        .sorted(Comparator.comparing(Commodity::code))
                        .map(each -> new Reweighting.Line(
                                each.code(),
                                Shares.of(fresh.basis(), each),
                                old.factor(each),
                                fresh.factor(each),
                                Shares.of(before, each),
                                Shares.of(headline, each),
                                Shares.of(after, each),
                                reasons.isLimited(each.code()),
                                reasons.explanation(each.code()),
                                reasons.clause(each.code())))
                        .toList());
    }

    private Map<String, Double> shares(Weights weights, LocalDate day) {
        double total = weights.totalDollarWeight(index.commodities(), each -> exchange.nearbyPrice(each, day));
        return Shares.each(index.commodities(), each -> weights.factor(each) * exchange.nearbyPrice(each, day) / total);
    }

    /** A commodity that joined the definition after the vote is not held until the next one. */
    private Optional<Weights> decided(YearMonth month) {
        return Optional.ofNullable(approved.get(month)).map(lines -> {
            if (!lines.keySet().equals(Set.copyOf(index.codes()))) {
                String text =
                        "The weights approved for %s are for %s. Only commodities that are both there and in the definition are held.";
                request.observer()
                        .note(new Note(
                                exchange.roll(month).start(),
                                "",
                                text.formatted(month, String.join(", ", lines.keySet()))));
            }
            return Weights.of(index, column(lines, "basis"), column(lines, "factor"));
        });
    }

    private Map<String, Double> column(Map<String, DecisionLine> lines, String name) {
        return Shares.each(index.commodities(), each -> {
            DecisionLine line = lines.get(each.code());
            return line == null ? 0 : line.number(name);
        });
    }

    private void read(DecisionLine line) {
        YearMonth month = line.month("month");
        String commodity = line.text("commodity");
        if (commodity.isEmpty()) {
            votedFrom = month;
        } else if (approved.computeIfAbsent(month, key -> new TreeMap<>()).put(commodity, line) != null) {
            throw line.problem("%s has two weights for %s".formatted(commodity, month));
        }
    }
}
