package dev.gavel.engine.analytics;

import java.time.LocalDate;

/**
 * A bond has stopped paying.
 *
 * @param frozen its accrued interest stays at the value it had on {@code since}; otherwise it is zero
 */
public record Arrears(LocalDate since, boolean frozen) {}
