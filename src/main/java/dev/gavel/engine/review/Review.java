package dev.gavel.engine.review;

import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.LateNews;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.Model;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A proposal as its committee reads it. */
public record Review(Proposal proposal, List<ReviewedLine> lines, Summary summary) {
    public static final String UNVALUED = "Cannot be valued";
    public static final String LATE_NEWS = "News after the cut-off";

    public static Review of(Basis basis, Rebalance rebalance, Proposal proposal) {
        List<Line> all = proposal.lines();
        double[] values = all.parallelStream()
                .mapToDouble(line -> valueGoingIn(line, rebalance))
                .toArray();
        double total = Arrays.stream(values).sum();
        Map<String, String> news = proposal.lateNews().stream()
                .collect(Collectors.groupingBy(
                        LateNews::id, Collectors.mapping(item -> item.sentence() + ".", Collectors.joining(" "))));
        Causes causes = new Causes(basis, all);
        Model tables = basis.tables();
        Map<List<Object>, String> concerns = new ConcurrentHashMap<>();
        List<ReviewedLine> lines = IntStream.range(0, all.size())
                .parallel()
                .mapToObj(n -> {
                    Line line = all.get(n);
                    String late = news.getOrDefault(line.id(), "");
                    String concern = line.isUnvalued()
                            ? UNVALUED
                            : !late.isEmpty()
                                    ? LATE_NEWS
                                    : concerns.computeIfAbsent(
                                            List.of(line.action(), line.reasons()), alike -> concern(line, tables));
                    Causes.Cause cause = causes.of(line);
                    return new ReviewedLine(
                            line, cause.heading(), cause.story(), concern, late, total == 0 ? 0 : values[n] / total);
                })
                .toList();
        return new Review(proposal, lines, Summary.of(basis, rebalance, proposal, lines, total));
    }

    /** Whether too few constituents have a price of the weighting date for the weights to be final. */
    public boolean awaitsPrices(Basis basis) {
        LocalDate day = basis.schedule().calendar().onOrBefore(basis.dates().weighting());
        double share = proposal.lines().parallelStream()
                .filter(line -> line.holding() != null && !line.reasons().contains("NO_PRICE"))
                .map(line -> basis.market()
                        .dossier(line.id())
                        .lastQuoted(basis.dates().pricing()))
                .mapToInt(quote -> quote == null || quote.date().isBefore(day) ? 0 : 100)
                .average()
                .orElse(100);
        return !basis.tables()
                .decide("Final prices", Map.of("priced_percent", (int) share))
                .flag("arrived");
    }

    /** What the index held of a bond, at the proposal's prices. */
    private static double valueGoingIn(Line line, Rebalance rebalance) {
        Spell spell = line.spell();
        if (spell == null) {
            return 0;
        }
        Line.Holding holding = line.action() == Action.KEEP ? line.holding() : rebalance.holdingGoingIn(line.id());
        return holding == null ? 0 : Math.max(0, holding.marketValue() * spell.awf());
    }

    private static String concern(Line line, Model tables) {
        boolean held = line.action().isHeld();
        if (line.reasons().isEmpty() || line.action() == Action.DELETE) {
            return "";
        }
        Stream<String> concerns = line.reasons().stream()
                .map(reason -> tables.decide("Concern", Map.of("held", held, "reason", reason))
                        .text("concern"));
        return held
                ? concerns.filter(concern -> !concern.isEmpty()).findFirst().orElse("")
                : concerns.min(Comparator.naturalOrder()).orElse("");
    }
}
