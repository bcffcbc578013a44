package dev.gavel.engine.market;

/** The legal form of the debt. */
public enum Instrument implements Coded {
    BOND,
    BILL,
    LOAN,
    PREFERRED
}
