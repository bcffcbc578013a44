package dev.gavel.governance.incidents;

import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Puts the incidents that nobody has acted on before their index's analysts and, if they are the committee's, its chair. */
@Component
class IncidentTasks implements HomeItems {
    private final IncidentStore store;
    private final Committees committees;

    IncidentTasks(IncidentStore store, Committees committees) {
        this.store = store;
        this.committees = committees;
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        Predicate<String> sight = committees.sight(actor);
        return store.undecided().stream()
                .filter(incident -> (actor.has(Role.ANALYST)
                                || (actor.has(Role.CHAIR) && incident.routing().isForCommittee()))
                        && incident.state() == Incident.State.OPEN
                        && sight.test(incident.index()))
                .map(incident -> HomeItem.task("Decide whether to restate: " + incident.title(), incident.page())
                        .about(incident.index())
                        .due(incident.routing().triage().deadline()))
                .toList();
    }
}
