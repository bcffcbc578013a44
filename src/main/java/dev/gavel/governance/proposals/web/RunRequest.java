package dev.gavel.governance.proposals.web;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Which rebalance to run.
 *
 * @param month as {@code 2024-05}; or the day of the rebalance, for a weekly index
 * @param asOf for a preview from what was known on that day
 */
record RunRequest(
        @Nullable String index,
        @Nullable String month,
        @Nullable LocalDate asOf) {}
