package dev.gavel.engine.market;

/** Where a bond ranks among its issuer's debts. */
public enum Seniority implements Coded {
    SENIOR,
    SUBORDINATED
}
