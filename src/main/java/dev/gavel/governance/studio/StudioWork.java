package dev.gavel.governance.studio;

import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.List;
import org.springframework.stereotype.Component;

/** Reminds an author of their own open drafts, and of those that came from a release or an import. */
@Component
class StudioWork implements HomeItems {
    private final DraftStore store;

    StudioWork(DraftStore store) {
        this.store = store;
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        if (!actor.has(Role.AUTHOR)) {
            return List.of();
        }
        return store.all().stream()
                .filter(Draft::isOpen)
                .filter(draft -> draft.authors().contains(actor.name())
                        || draft.authors().equals(List.of(Actor.SYSTEM.name())))
                .map(draft -> HomeItem.task("Finish the draft \"" + draft.title() + "\"", draft.page()))
                .toList();
    }
}
