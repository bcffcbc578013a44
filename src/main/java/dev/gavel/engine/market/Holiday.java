package dev.gavel.engine.market;

import java.time.LocalDate;

/** A closure added to a calendar or, when {@code open}, removed from it. */
public record Holiday(String calendar, LocalDate date, boolean open) {}
