package dev.gavel.engine.review;

import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** Everything that one rebalance is worked out from. */
public record Basis(Rulebook rulebook, IndexDefinition index, Market market, RebalanceDates dates) {
    public Rebalance rebalance() {
        return Rebalance.of(rulebook, index, market, dates);
    }

    Schedule schedule() {
        return Schedule.of(rulebook, index, market);
    }

    /** Another rebalance of the index, from the same facts. */
    Rebalance at(RebalanceDates other, List<Spell> spells) {
        return new Rebalance(rulebook, index, market, other, spells);
    }

    /** The rebalances of the following months, as they look from this one. */
    List<RebalanceDates> ahead(int months) {
        Schedule schedule = schedule();
        YearMonth last = dates.month().plusMonths(months);
        return Stream.iterate(schedule.after(dates), next -> !next.month().isAfter(last), schedule::after)
                .map(next -> next.knownOn(dates.newsThrough()))
                .toList();
    }

    Model tables() {
        return rulebook.model("common/review.dmn");
    }
}
