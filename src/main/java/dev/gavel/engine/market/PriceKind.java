package dev.gavel.engine.market;

/** Where a price came from, most trusted first (Fixed Income Policies &amp; Practices, Data Hierarchy). */
public enum PriceKind implements Coded {
    EVALUATED,
    TRADE,
    FIRM_QUOTE
}
