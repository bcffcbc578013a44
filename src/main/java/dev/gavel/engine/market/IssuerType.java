package dev.gavel.engine.market;

/** What kind of body borrowed the money. */
public enum IssuerType implements Coded {
    CORPORATE,
    SOVEREIGN,
    QUASI_SOVEREIGN,
    SUPRANATIONAL,
    MUNICIPAL
}
