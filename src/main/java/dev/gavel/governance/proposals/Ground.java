package dev.gavel.governance.proposals;

import dev.gavel.governance.audit.AuditEntry;

/** Policies, Discretion and Expert Judgment: why a committee may depart from the rules, or from the data. */
public enum Ground {
    TURNOVER(false, "to avoid unnecessary turnover"),
    EXCESSIVE_CHANGE(false, "to avoid excessive changes to the index"),
    MARKET_DISRUPTION(false, "to avoid market disruption"),
    OTHER_CIRCUMSTANCE(false, "for another reason, given in the rationale"),
    RELATED_TRANSACTIONS(true, "extrapolated from earlier or related transactions"),
    DATA_QUALITY(true, "adjusted for something that impairs the data"),
    FIRM_QUOTES(true, "firm bids or offers outweigh a concluded trade");

    private final boolean expertJudgment;
    private final String words;

    Ground(boolean expertJudgment, String words) {
        this.expertJudgment = expertJudgment;
        this.words = words;
    }

    public AuditEntry.Register basis() {
        return expertJudgment ? AuditEntry.Register.EXPERT_JUDGMENT : AuditEntry.Register.DISCRETION;
    }

    public boolean suits(OverrideKind kind) {
        return !expertJudgment || kind.concernsData();
    }

    public String title() {
        return (expertJudgment ? "Expert judgment: " : "Discretion: ") + words;
    }
}
