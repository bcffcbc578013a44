package dev.gavel.engine.levels;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;

/**
 * Everything that an index's levels depend on.
 *
 * @param from the base date; a bond index starts at the last rebalance that took effect by then
 */
public record LevelRequest(
        Rulebook rulebook,
        IndexDefinition index,
        Market market,
        LocalDate from,
        LocalDate to,
        Observer observer,
        Decisions decisions) {

    public LevelRequest(Rulebook rulebook, IndexDefinition index, Market market, LocalDate from, LocalDate to) {
        this(rulebook, index, market, from, to, Observer.NONE, Decisions.NONE);
    }

    public BusinessCalendar calendar() {
        return BusinessCalendar.of(index.calendar(), market.holidays());
    }

    /** Whether its last day is still trading. */
    public boolean isIntraday() {
        return decisions.file(Decisions.INTRADAY).isPresent();
    }

    public LevelRequest observedBy(Observer other) {
        return new LevelRequest(rulebook, index, market, from, to, other, decisions);
    }
}
