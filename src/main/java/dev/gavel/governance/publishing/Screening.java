package dev.gavel.governance.publishing;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.bondindex.BondIndex;
import dev.gavel.engine.bondindex.PriceScreen;
import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.calculation.Run;
import dev.gavel.engine.derived.DerivedFamily;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.publishing.HeldValue.State;
import dev.gavel.governance.publishing.Holds.Move;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Holds the closing prices and levels that move past their thresholds, before new days are published. */
@Component
class Screening {
    private final Holds holds;

    Screening(Holds holds) {
        this.holds = holds;
    }

    void prices(LevelRequest request, Run run) {
        if (request.index().isBondIndex()) {
            bonds(request, run);
        } else if (!request.index().methodology().equals(DerivedFamily.METHODOLOGY)) {
            Levels.calculate(request.observedBy(new ContractScreening(holds, request, run)));
        }
    }

    private void bonds(LevelRequest request, Run run) {
        PriceScreen screen = new PriceScreen(request);
        BusinessCalendar calendar = request.calendar();
        LocalDate last = run.previous().isEmpty()
                ? run.first().minusDays(1)
                : run.previous().get(0).level().date();
        for (LocalDate day = run.first(); !day.isAfter(run.through()); day = day.plusDays(1)) {
            if (BondIndex.hasLevelOn(day, calendar)) {
                prices(request.index().code(), screen.watchedOn(day), last, day);
                last = day;
            }
        }
    }

    private void prices(String index, Map<String, PriceScreen.Watched> watched, LocalDate last, LocalDate day) {
        Map<String, HeldValue> open = holds.open(index, false);
        open.remove(Holds.LEVEL);
        watched.forEach((id, bond) -> price(index, id, bond, open.remove(id), last, day));
        open.values()
                .forEach(hold -> holds.close(
                        Actor.SYSTEM, hold, State.LAPSED, "The index no longer uses the bond's market price."));
    }

    private void price(
            String index,
            String id,
            PriceScreen.Watched bond,
            @Nullable HeldValue open,
            LocalDate last,
            LocalDate day) {
        Double bid = bond.bidOn(day);
        if (bid == null) {
            return;
        }
        double accepted = open != null ? open.accepted() : Objects.requireNonNullElse(bond.bidBefore(day, last), bid);
        Double ask = bond.openingAsk(day);
        Move move = ask == null || bond.reasonToHold(accepted, bid).isPresent()
                ? new Move(index, id, false, day, accepted, bid)
                : new Move(index, id, false, day, bid, ask);
        HeldValue hold = holds.note(
                move, open, bond.reasonToHold(move.accepted(), move.value()).orElse(null));
        if (hold != null && bond.isEntering()) {
            holds.markEntering(hold);
        }
    }

    void levels(Rulebook rulebook, IndexDefinition index, Run run, List<Level> levels) {
        Thresholds thresholds = new Thresholds(rulebook);
        HeldValue open = holds.open(index.code(), false).get(Holds.LEVEL);
        Double accepted =
                run.previous().isEmpty() ? null : run.previous().get(0).headline();
        for (Level level : levels) {
            double last = accepted == null ? level.headline() : accepted;
            open = holds.note(
                    new Move(index.code(), Holds.LEVEL, false, level.date(), last, level.headline()),
                    open,
                    thresholds.level(index, last, level.headline()).orElse(null));
            accepted = open == null ? level.headline() : last;
        }
    }
}
