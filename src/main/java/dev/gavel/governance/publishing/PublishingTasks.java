package dev.gavel.governance.publishing;

import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Alerts an index's analysts to its holds, and to a publication that has stopped. */
@Component
class PublishingTasks implements HomeItems {
    private final Holds holds;
    private final Stoppages stoppages;
    private final Committees committees;

    PublishingTasks(Holds holds, Stoppages stoppages, Committees committees) {
        this.holds = holds;
        this.stoppages = stoppages;
        this.committees = committees;
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        if (!actor.has(Role.ANALYST)) {
            return List.of();
        }
        List<HomeItem> items = new ArrayList<>();
        new TreeMap<>(holds.openCounts())
                .forEach((index, count) -> items.add(HomeItem.task(
                                "Check " + count + (count == 1 ? " held value" : " held values"),
                                "/holds?index=" + index)
                        .about(index)));
        stoppages
                .all()
                .forEach((index, problem) -> items.add(HomeItem.task(
                                "Publication is waiting. "
                                        + problem.lines().findFirst().orElse(""),
                                Editions.pageOf(index))
                        .about(index)));
        Predicate<String> sight = committees.sight(actor);
        items.removeIf(item -> !sight.test(String.valueOf(item.index())));
        return items;
    }
}
