package dev.gavel.governance.proposals;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.review.Review;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.registers.Terminations;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What proposals ask of people, apart from votes. */
@Component
class ProposalWork implements HomeItems {
    private final ProposalStore store;
    private final Rebalances rebalances;
    private final Approval approval;
    private final Committees committees;
    private final Terminations terminations;
    private final Clock clock;

    ProposalWork(
            ProposalStore store,
            Rebalances rebalances,
            Approval approval,
            Committees committees,
            Terminations terminations,
            Clock clock) {
        this.store = store;
        this.rebalances = rebalances;
        this.approval = approval;
        this.committees = committees;
        this.terminations = terminations;
        this.clock = clock;
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        Predicate<String> sight = committees.sight(actor);
        List<HomeItem> items = new ArrayList<>();
        for (ProposalVersion version : store.live()) {
            if (sight.test(version.index())
                    && !terminations.isTerminated(
                            version.index(), version.dates().effective())) {
                tasks(actor, version).forEach(task -> items.add(task.about(version.index())));
            }
        }
        if (actor.has(Role.ANALYST)) {
            store.indices().stream()
                    .filter(sight)
                    .forEach(index -> unproposed(index).ifPresent(items::add));
        }
        return items;
    }

    /** Past the cut-off, nothing else tells of a rebalance whose proposal was rejected, discarded or could not be run. */
    private Optional<HomeItem> unproposed(String index) {
        LocalDate today = LocalDate.now(clock);
        try {
            return store.lastStanding(index)
                    .flatMap(last -> following(last, today))
                    .filter(next -> store.pending(index, next.scheduled()).isEmpty())
                    .map(next -> HomeItem.task(
                                    "Run the %s rebalance of %s"
                                            .formatted(index, ProposalVersion.DAY.format(next.rebalance())),
                                    "/proposals?index=" + index)
                            .about(index)
                            .due(next.announcement()));
        } catch (BadInput faultyDefinition) {
            // Home shows that fault among the indices' dates.
            return Optional.empty();
        }
    }

    /** The first rebalance after a version that no termination covers, if its cut-off has passed. */
    private Optional<RebalanceDates> following(ProposalVersion last, LocalDate today) {
        Schedule schedule = rebalances.schedule(last.index());
        List<Terminations.Pause> pauses = terminations.pauses(last.index());
        return Stream.iterate(schedule.after(last.dates()), next -> today.isAfter(next.reference()), schedule::after)
                .filter(next -> pauses.stream().noneMatch(pause -> pause.covers(next.effective())))
                .findFirst();
    }

    private List<HomeItem> tasks(Actor actor, ProposalVersion version) {
        List<HomeItem> tasks = new ArrayList<>();
        RebalanceDates dates = version.dates();
        if (version.state() == ProposalState.DRAFT
                && approval.restates(version)
                && actor.has(Role.ANALYST, Role.MEMBER)) {
            tasks.add(HomeItem.task("New inputs would change the announced " + version.title(), version.page())
                    .due(dates.effective()));
        } else if (version.state() == ProposalState.DRAFT && actor.has(Role.ANALYST)) {
            tasks.add(HomeItem.task("Put the " + version.title() + " to the committee", version.page())
                    .due(dates.announcement()));
        } else if (version.state() == ProposalState.APPROVED && actor.has(Role.ANALYST, Role.CHAIR)) {
            tasks.add(HomeItem.task("Announce the " + version.title(), version.page())
                    .due(dates.announcement()));
        }
        long hit = version.summary().concerns().getOrDefault(Review.LATE_NEWS, 0L);
        if (hit > 0 && version.state() == ProposalState.ANNOUNCED && actor.has(Role.ANALYST, Role.MEMBER)) {
            String title = "News after the cut-off hits " + ProposalVersion.counted(hit, "bond") + " in the "
                    + version.title();
            tasks.add(HomeItem.task(title, version.page()).due(dates.effective()));
        }
        return tasks;
    }
}
