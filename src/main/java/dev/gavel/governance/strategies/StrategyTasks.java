package dev.gavel.governance.strategies;

import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Formats;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Reminds an index's analysts of a reweighting or a zero close that nobody has put to the committee. */
@Component
class StrategyTasks implements HomeItems {
    private static final int REMINDER_DAYS = 14;

    private final Rulebooks rulebooks;
    private final Committees committees;
    private final Docket docket;
    private final ReweightingDesk reweightings;
    private final ZeroCloses zeroCloses;
    private final Formats fmt;
    private final Clock clock;

    StrategyTasks(
            Rulebooks rulebooks,
            Committees committees,
            Docket docket,
            ReweightingDesk reweightings,
            ZeroCloses zeroCloses,
            Formats fmt,
            Clock clock) {
        this.rulebooks = rulebooks;
        this.committees = committees;
        this.docket = docket;
        this.reweightings = reweightings;
        this.zeroCloses = zeroCloses;
        this.fmt = fmt;
        this.clock = clock;
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        if (!actor.has(Role.ANALYST)) {
            return List.of();
        }
        Predicate<String> sight = committees.sight(actor);
        return rulebooks.today().indices().stream()
                .filter(index -> sight.test(index.code()))
                .flatMap(index -> Stream.concat(reweighting(index).stream(), zeroClose(index).stream()))
                .toList();
    }

    private Optional<HomeItem> reweighting(IndexDefinition index) {
        String code = index.code();
        return reweightings
                .next(index)
                .filter(due -> due.needsVote()
                        && due.rollStarts().isBefore(LocalDate.now(clock).plusDays(REMINDER_DAYS)))
                .filter(due -> !reweightings.isApproved(code, due.month())
                        && docket.inState(Motion.State.OPEN, Docket.REWEIGHTING, code)
                                .isEmpty())
                .map(due -> HomeItem.task("Propose the " + fmt.month(due.month()) + " reweighting", Docket.pageOf(code))
                        .about(code)
                        .due(due.rollStarts()));
    }

    private Optional<HomeItem> zeroClose(IndexDefinition index) {
        return zeroCloses
                .of(index)
                .filter(zero -> zero.undecided() && !zeroCloses.isMoved(index.code()))
                .map(zero -> HomeItem.task(
                                "Move to restart or end the index, which closed at zero", Docket.pageOf(index.code()))
                        .about(index.code()));
    }
}
