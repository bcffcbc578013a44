package dev.gavel.governance.platform;

/** The event of a request that was refused, as in {@code POST /motions/3/votes}. */
public record Refusal(Actor actor, String request, String reason) {}
