package dev.gavel.governance.imports;

/** What a review can say of a file's facts, beside those on file. Warnings come first. */
public enum Topic {
    AMOUNT_JUMP("Amounts out of all proportion", "Check the unit: the file may be in thousands or millions."),
    PRICE_JUMP("Jumps in price", "Check these with the vendor, unless news explains them."),
    ZERO_PRICE("Prices of zero or less", "Such a bid is passed over, except for a zero on a bond in default."),
    SMALL_FILE("Far fewer than usual", "The file may have been cut short, or exported with a filter on."),
    UNKNOWN_SUBJECT("Unknown bonds or issuers", "These facts move nothing until a file of bonds names them."),
    OUTDATED(
            "Older than the terms on file", "Terms with a later as_of stay in force. Set as_of if this file is newer."),
    UNDATED_CHANGE(
            "Changes with no date",
            "With no as_of, these terms replace the earlier ones for past dates too. Set as_of unless they correct them."),
    LOST_TERMS(
            "Terms that go blank",
            "A row replaces a bond's terms whole, so what this file lacks falls back to its default."),
    MOVED_EVENT(
            "Events that may have moved",
            "One of the same type and announcement is on file for another day. Both will count, unless you take that one back."),
    FUTURE_DATE("Dated after today", "Check the year, and whether the day or the month comes first."),
    NEW_BOND("New bonds"),
    AMOUNT_CHANGE("Amount changes"),
    TERMS_CHANGE("Other changes of terms"),
    RATING_CHANGE("Rating changes"),
    VANISHED("Bonds that vanished"),
    CORRECTION("Corrections"),
    NEW_FACT("Other new facts"),
    UNCHANGED("Already on file");

    private final String title;
    private final String advice;

    Topic(String title) {
        this(title, "");
    }

    Topic(String title, String advice) {
        this.title = title;
        this.advice = advice;
    }

    public String title() {
        return title;
    }

    /** What to do about a warning; empty for any other topic. */
    public String advice() {
        return advice;
    }

    public boolean isWarning() {
        return !advice.isEmpty();
    }
}
