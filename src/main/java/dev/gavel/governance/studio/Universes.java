package dev.gavel.governance.studio;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.proposals.Compositions;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.Rebalances;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The facts that a real proposal would get, put under any rules. Pinning them needs a transaction that can write. */
@Component
class Universes {
    private final Facts facts;
    private final Rebalances rebalances;
    private final Compositions compositions;
    private final Overrides overrides;
    private final Clock clock;

    Universes(Facts facts, Rebalances rebalances, Compositions compositions, Overrides overrides, Clock clock) {
        this.facts = facts;
        this.rebalances = rebalances;
        this.compositions = compositions;
        this.overrides = overrides;
        this.clock = clock;
    }

    /** The next rebalance, from what is known now. */
    Basis today(Rulebook rules, IndexDefinition index) {
        RebalanceDates dates = next(rules, index);
        return basis(rules, index, dates, current(index, dates));
    }

    /** The coming month's rebalance as a scenario has it, with no override and no ruling of a register. */
    Basis byRulesAlone(Rulebook rules, IndexDefinition index) {
        RebalanceDates dates = new Schedule(rules, index, facts.holidays(), List.of())
                .in(next(rules, index).month());
        List<Input> inputs = current(index, dates).stream()
                .filter(file -> !file.kind().equals(FileKind.OVERRIDES.code()))
                .toList();
        return basis(rules, index, dates, inputs);
    }

    RebalanceDates next(Rulebook rules, IndexDefinition index) {
        return schedule(rules, index).from(LocalDate.now(clock));
    }

    Schedule schedule(Rulebook rules, IndexDefinition index) {
        return new Schedule(rules, index, facts.holidays(), overrides.rulings(index.code()));
    }

    List<Input> current(IndexDefinition index, RebalanceDates dates) {
        return rebalances.pin(index.code(), dates).inputs();
    }

    /** What the committee had before it when it approved that rebalance, if it did. */
    Optional<List<Input>> pinnedFor(IndexDefinition index, RebalanceDates dates) {
        return compositions.approved(index.code()).stream()
                .filter(version -> version.dates().scheduled().equals(dates.scheduled()))
                .findFirst()
                .map(version -> compositions.determination(version).inputs());
    }

    Basis basis(Rulebook rules, IndexDefinition index, RebalanceDates dates, List<Input> inputs) {
        return new Basis(rules, index, market(inputs, dates.priceWindow()), dates);
    }

    Market market(List<Input> inputs, PriceWindow window) {
        return facts.market(inputs, window);
    }

    List<Input> everything() {
        return facts.current();
    }
}
