package dev.gavel.governance.proposals;

/** The ways in which a committee can depart from the rules, and how the console asks for each. */
public enum OverrideKind {
    KEEP("Keep a member", "Bond", "", "It stays at each rebalance until the expiry, whatever the rules say."),
    REMOVE("Remove a member", "Bond", "", "It leaves at the rebalance, and stays out until the expiry."),
    BLOCK("Block an addition", "Bond", "", "It is not added until the expiry, even if it meets every rule."),
    SET_PAR("Set par", "Bond", "Par", "The index holds this par, in units of the bond's currency."),
    SET_PRICE(
            "Set a removal price",
            "Bond",
            "Price",
            "It is carried at this price per 100 of par, zero too, until it leaves."),
    RECLASSIFY_BOND("Reclassify a bond", "Bond", "Classification", "The rules judge it as if bonds.csv said so."),
    RECLASSIFY_COUNTRY(
            "Reclassify a country",
            "Country",
            "Classification",
            "The rules take the country as developed, or as emerging."),
    MOVE_REBALANCE(
            "Move a rebalance",
            "Scheduled date",
            "New date",
            "The cut-off and the announcement move with it. A notice goes out when it carries."),
    REMOVE_NOW(
            "Remove between rebalances",
            "Bond",
            "Price",
            "It leaves after the close of the first day, at this price or else at its bid. A notice goes out when it carries.");

    private final String title;
    private final String subjectLabel;
    private final String valueLabel;
    private final String meaning;

    OverrideKind(String title, String subjectLabel, String valueLabel, String meaning) {
        this.title = title;
        this.subjectLabel = subjectLabel;
        this.valueLabel = valueLabel;
        this.meaning = meaning;
    }

    public String title() {
        return title;
    }

    public String subjectLabel() {
        return subjectLabel;
    }

    /** Empty for a kind that has no value. */
    public String valueLabel() {
        return valueLabel;
    }

    public String meaning() {
        return meaning;
    }

    /** Whether it replaces an input rather than a verdict, and so can be expert judgment. */
    public boolean concernsData() {
        return this == SET_PAR || this == SET_PRICE || this == RECLASSIFY_BOND;
    }

    public boolean concernsBond() {
        return this != RECLASSIFY_COUNTRY && this != MOVE_REBALANCE;
    }
}
