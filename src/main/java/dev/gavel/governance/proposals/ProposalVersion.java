package dev.gavel.governance.proposals;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.review.Summary;
import dev.gavel.governance.committee.Topic;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One version of one rebalance of an index.
 *
 * @param periodEnd the last day of its week, month or quarter
 * @param determination the hash of the manifest that names its rules, inputs and result: what is voted on
 * @param result the hash of its proposal.csv
 * @param members the hash of the index's members.csv once it has taken effect; empty for a preview
 * @param occasion why this version was made
 * @param checked names the newest inputs that it has been checked against
 * @param announcedAt null while it is confidential
 */
public record ProposalVersion(
        long id,
        String index,
        @JsonIgnore LocalDate periodEnd,
        int version,
        ProposalState state,
        RebalanceDates dates,
        String determination,
        String result,
        String members,
        @JsonIgnore Digests digests,
        Summary summary,
        String occasion,
        String madeBy,
        Instant madeAt,
        @JsonIgnore String checked,
        @Nullable Long motionId,
        @Nullable Long noticeId,
        @Nullable Instant announcedAt) {

    static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    public String page() {
        return "/proposals/" + id;
    }

    /** As in "USD-IG rebalance of 28 Mar 2024". */
    public String title() {
        return index + " rebalance of " + DAY.format(dates.rebalance());
    }

    /** The same for every version of the rebalance. */
    public String subject() {
        return index + "/" + periodEnd;
    }

    /** Comments stay with a rebalance from one version to the next. */
    public Topic topic() {
        return Topic.of(index, "proposal/" + periodEnd);
    }

    /** As in "5 additions, 35 deletions and 1 change of par". */
    public String changes() {
        return "%s, %s and %s of par"
                .formatted(
                        counted(summary.count(Action.ADD), "addition"),
                        counted(summary.count(Action.DELETE), "deletion"),
                        counted(summary.count(Action.CHANGE), "change"));
    }

    /** Whether it was announced with weights that the methodology fixes only later. */
    public boolean hasProvisionalWeights(ZoneId zone) {
        return digests.awaitsPrices()
                && announcedAt != null
                && !LocalDate.ofInstant(announcedAt, zone).isAfter(dates.weighting());
    }

    /** Empty until it is announced, and then without what could tell of the committee's other business. */
    Optional<ProposalVersion> forOutsiders() {
        return Optional.ofNullable(announcedAt)
                .map(at -> new ProposalVersion(
                        id,
                        index,
                        periodEnd,
                        version,
                        state,
                        dates,
                        determination,
                        result,
                        members,
                        digests,
                        summary,
                        "",
                        madeBy,
                        madeAt,
                        checked,
                        null,
                        noticeId,
                        at));
    }

    static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
