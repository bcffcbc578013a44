package dev.gavel.governance.proposals;

/** Where a version of a proposal stands. */
public enum ProposalState {
    /** From what was known on an earlier day. It is never voted on. */
    PREVIEW,
    DRAFT,
    UNDER_REVIEW,
    /** The index's next composition, and still confidential. */
    APPROVED,
    ANNOUNCED,
    EFFECTIVE,
    REJECTED,
    /** A later version took its place, or an analyst discarded it. */
    SUPERSEDED,
    /** It was announced, and the committee then restated it. */
    RESCINDED;

    /** The committee has yet to decide. A rebalance has at most one such version. */
    public boolean isPending() {
        return this == DRAFT || this == UNDER_REVIEW;
    }

    /** It is the composition that the committee last approved. A rebalance has at most one such version. */
    public boolean isStanding() {
        return this == APPROVED || isPublic();
    }

    /** It stands, and has been announced. */
    public boolean isPublic() {
        return this == ANNOUNCED || this == EFFECTIVE;
    }
}
