package dev.gavel.governance.studio;

import dev.gavel.engine.drafting.Impact;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** A draft's impact on the next rebalance of each index that it affects, as worked out at one moment. */
public record ImpactReport(Instant at, List<Impact> impacts, List<Omission> omissions) {
    /**
     * An index that has no impact to show.
     *
     * @param byTheDraft whether the draft's rules stop where those in force do not
     */
    public record Omission(String index, String reason, boolean byTheDraft) {}

    /** A sentence that names the indices without an impact; empty if there are none. */
    String caveat() {
        List<String> codes = omissions.stream().map(Omission::index).toList();
        return codes.isEmpty() ? "" : "No impact could be worked out for " + String.join(", ", codes) + ".";
    }

    ImpactReport about(Predicate<String> indices, Predicate<String> confided) {
        return new ImpactReport(
                at,
                impacts.stream()
                        .filter(impact -> indices.test(impact.index()))
                        .map(impact -> confided.test(impact.index()) ? impact : impact.withoutHoldings())
                        .toList(),
                omissions.stream().filter(each -> indices.test(each.index())).toList());
    }
}
