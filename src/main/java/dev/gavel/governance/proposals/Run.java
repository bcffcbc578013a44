package dev.gavel.governance.proposals;

import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.review.Review;
import java.time.LocalDate;
import java.time.ZoneId;

/** A proposal that has been worked out, and has its result stored, but is not yet a version. */
record Run(
        Determination determination,
        String inputsKey,
        Review review,
        Digests digests,
        LocalDate periodStart,
        LocalDate periodEnd) {
    /** Whether a member who voted on that version would find nothing new in this. */
    boolean repeats(ProposalVersion version) {
        // Once it is announced, a line of a bond that stays out is no reason to ask the committee again.
        return (version.state().isPublic() || determination.result().equals(version.result()))
                && digests.holdings().equals(version.digests().holdings())
                && digests.history().equals(version.digests().history())
                && digests.news().equals(version.digests().news());
    }

    /** Whether it only brings an announced version up to date: with news, or with prices that its weights were awaiting. */
    boolean updates(ProposalVersion version, ZoneId zone) {
        Digests announced = version.digests();
        boolean reweighs = version.hasProvisionalWeights(zone)
                && digests.composition().equals(announced.composition())
                && digests.rules().equals(announced.rules())
                && review.summary().unvalued() == 0;
        return version.state().isPublic()
                && digests.history().equals(announced.history())
                && (reweighs || digests.holdings().equals(announced.holdings()));
    }
}
