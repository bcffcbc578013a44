package dev.gavel.governance.proposals;

import java.time.LocalDate;

/**
 * A composition has been announced, reweighed or restated. It is published inside that transaction.
 *
 * @param restated whether it takes the place of one that was announced for the same rebalance
 */
public record CompositionChanged(String index, LocalDate effective, String link, boolean restated) {}
