package dev.gavel.governance.proposals;

/** An override has carried, or has been ended. It is published inside that transaction. */
public record OverridesChanged(String index, String title) {}
