package dev.gavel.engine.rebalance.subjects;

/** All the non-members that last left in one calendar month. */
public record Exit(int monthsAgo) {}
