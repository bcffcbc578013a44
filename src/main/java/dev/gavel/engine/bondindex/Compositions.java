package dev.gavel.engine.bondindex;

import java.time.LocalDate;
import java.util.Optional;

/** Where an index's compositions come from: the rules in a backtest, the committee's approvals in the service. */
interface Compositions {
    /** The one that the index starts with. */
    Composition first();

    /** The one that takes effect after a day's close. Days are asked for in order. */
    Optional<Composition> effectiveOn(LocalDate day);

    /** What has been announced by a day for the coming rebalance. */
    default Optional<Composition> forwardOn(LocalDate day) {
        return Optional.empty();
    }
}
