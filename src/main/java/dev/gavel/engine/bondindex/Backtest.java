package dev.gavel.engine.bondindex;

import dev.gavel.engine.bondindex.Composition.Member;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Rebalances by the rules alone. members.csv gives the opening membership, and each proposal then updates it. */
final class Backtest implements Compositions {
    private final LevelRequest request;
    private final Schedule schedule;
    private List<Spell> spells;
    private RebalanceDates next;

    Backtest(LevelRequest request) {
        this.request = request;
        schedule = Schedule.of(request.rulebook(), request.index(), request.market());
        spells = request.market().spells(request.index().code());
        next = schedule.before(schedule.from(request.from().plusDays(1)));
    }

    @Override
    public Composition first() {
        return rebalance();
    }

    @Override
    public Optional<Composition> effectiveOn(LocalDate day) {
        return next.effective().equals(day) ? Optional.of(rebalance()) : Optional.empty();
    }

    private Composition rebalance() {
        RebalanceDates dates = next;
        Proposal proposal =
                new Rebalance(request.rulebook(), request.index(), request.market(), dates, spells).propose();
        spells = proposal.spellsAfter();
        next = schedule.after(dates);
        request.observer().proposal(dates.effective(), proposal::write);
        proposal.warnings().forEach(warning -> request.observer().note(new Note(dates.effective(), "", warning)));
        List<Member> members = new ArrayList<>();
        for (Line line : proposal.lines()) {
            if (line.par() != null) {
                members.add(new Member(
                        line.id(),
                        line.par().doubleValue(),
                        line.holding() == null ? null : line.holding().awf(),
                        line.rating(),
                        line.spell() == null ? dates.effective() : line.spell().entered()));
            }
        }
        return new Composition(dates.reference(), dates.effective(), members);
    }
}
