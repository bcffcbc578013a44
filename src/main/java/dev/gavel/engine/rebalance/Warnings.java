package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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
        all.list(
                "News after the reference date concerns proposed constituents",
                news.stream().map(LateNews::id).distinct());
        all.list(
                "Overrides name unknown bonds",
                cutoff.rulings.bonds().stream()
                        .filter(id ->
                                cutoff.market.dossier(id).terms().isEmpty() && cutoff.membership.spellOf(id) == null)
                        .sorted());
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

    private static boolean hasFaultyBid(String id, Cutoff cutoff) {
        Dossier dossier = cutoff.market.dossier(id);
        Quote last = dossier.lastQuoted(cutoff.dates.pricing());
        if (last == null || last.bid() > 0) {
            return false;
        }
        Candidate candidate = cutoff.candidate(dossier);
        return candidate != null && !last.equals(candidate.quote());
    }

    private void list(String warning, Stream<String> bonds) {
        List<String> ids = bonds.toList();
        if (!ids.isEmpty()) {
            warnings.add(warning + ": " + String.join(", ", ids.subList(0, Math.min(EXAMPLES, ids.size())))
                    + (ids.size() > EXAMPLES ? " and " + (ids.size() - EXAMPLES) + " more" : ""));
        }
    }
}
