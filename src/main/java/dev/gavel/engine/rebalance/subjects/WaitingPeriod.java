package dev.gavel.engine.rebalance.subjects;

/** An output of the methodology's table "Waiting periods". */
public record WaitingPeriod(String name, int months) {}
