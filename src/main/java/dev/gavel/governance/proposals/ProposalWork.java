package dev.gavel.governance.proposals;

import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.review.Review;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.registers.Terminations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** What proposals ask of people, apart from votes. */
@Component
class ProposalWork implements HomeItems {
    private final ProposalStore store;
    private final Approval approval;
    private final Committees committees;
    private final Terminations terminations;

    ProposalWork(ProposalStore store, Approval approval, Committees committees, Terminations terminations) {
        this.store = store;
        this.approval = approval;
        this.committees = committees;
        this.terminations = terminations;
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
        return items;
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
