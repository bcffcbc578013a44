package dev.gavel.engine.rebalance;

import dev.gavel.engine.rulebook.IndexDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Shares an index among its holdings, with no issuer above the cap. */
final class Weights {
    private static final double ROUNDING = 1e-12;

    private static final class Share {
        double size;
        double frozenWeight;
        double weight;
        boolean capped;

        double room(double cap) {
            return Math.max(0, cap - frozenWeight);
        }
    }

    private final IndexDefinition.Scheme scheme;
    private final double cap;
    private final Map<String, Share> issuers = new LinkedHashMap<>();
    private final double totalValue;
    private boolean tooFewIssuers;

    Weights(List<Line> lines, IndexDefinition.Scheme scheme, double cap) {
        this.scheme = scheme;
        this.cap = cap;
        totalValue = lines.stream()
                .map(Line::holding)
                .filter(Objects::nonNull)
                .mapToDouble(holding -> Math.max(0, holding.marketValue()))
                .sum();
        for (Line line : lines) {
            Line.Holding holding = line.holding();
            if (holding != null && holding.marketValue() > 0) {
                Share issuer = issuers.computeIfAbsent(line.issuer(), name -> new Share());
                if (holding.frozen()) {
                    issuer.frozenWeight += frozenWeight(holding);
                } else {
                    issuer.size += size(holding);
                }
            }
        }
        double free = Math.max(
                0,
                1
                        - issuers.values().stream()
                                .mapToDouble(issuer -> issuer.frozenWeight)
                                .sum());
        share(issuers.values().stream().filter(issuer -> issuer.size > 0).toList(), free);
    }

    Line weigh(Line line) {
        Line.Holding holding = line.holding();
        if (holding == null) {
            return line;
        }
        if (holding.marketValue() <= 0) {
            return line.weighed(0, 1);
        }
        if (holding.frozen()) {
            return line.weighed(frozenWeight(holding), holding.awf());
        }
        Share issuer = Objects.requireNonNull(issuers.get(line.issuer()));
        double weight = issuer.weight * size(holding) / issuer.size;
        double awf = weight * totalValue / holding.marketValue();
        return line.weighed(weight, Math.abs(awf - 1) < ROUNDING ? 1 : awf);
    }

    List<String> cappedIssuers() {
        return issuers.entrySet().stream()
                .filter(issuer -> issuer.getValue().capped)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    boolean tooFewIssuers() {
        return tooFewIssuers;
    }

    private void share(List<Share> tradable, double free) {
        tooFewIssuers = !tradable.isEmpty()
                && tradable.stream().mapToDouble(issuer -> issuer.room(cap)).sum() < free - ROUNDING;
        if (tooFewIssuers) {
            shareAlike(tradable, free);
            return;
        }
        boolean anyAbove = true;
        while (anyAbove) {
            anyAbove = false;
            double left = free
                    - tradable.stream()
                            .filter(issuer -> issuer.capped)
                            .mapToDouble(issuer -> issuer.weight)
                            .sum();
            List<Share> uncapped =
                    tradable.stream().filter(issuer -> !issuer.capped).toList();
            double size = uncapped.stream().mapToDouble(issuer -> issuer.size).sum();
            for (Share issuer : uncapped) {
                issuer.weight = left * issuer.size / size;
                if (cap < 1 && issuer.weight > issuer.room(cap)) {
                    issuer.weight = issuer.room(cap);
                    issuer.capped = true;
                    anyAbove = true;
                }
            }
        }
    }

    /** A frozen weight is part of its issuer's share. An issuer whose frozen weight exceeds that share gets no more. */
    private static void shareAlike(List<Share> tradable, double free) {
        double each = (free
                        + tradable.stream()
                                .mapToDouble(issuer -> issuer.frozenWeight)
                                .sum())
                / tradable.size();
        tradable.forEach(issuer -> issuer.weight = issuer.room(each));
        List<Share> withRoom =
                tradable.stream().filter(issuer -> issuer.frozenWeight <= each).toList();
        if (withRoom.size() < tradable.size() && !withRoom.isEmpty()) {
            shareAlike(withRoom, free);
        }
    }

    private double size(Line.Holding holding) {
        return scheme == IndexDefinition.Scheme.EQUAL ? 1 : holding.marketValue();
    }

    private double frozenWeight(Line.Holding holding) {
        return holding.awf() * holding.marketValue() / totalValue;
    }
}
