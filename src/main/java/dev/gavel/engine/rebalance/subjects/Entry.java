package dev.gavel.engine.rebalance.subjects;

/** All the members that entered in one calendar month. A rule sees them together, so a million bonds are a few facts. */
public record Entry(int monthsAgo) {}
