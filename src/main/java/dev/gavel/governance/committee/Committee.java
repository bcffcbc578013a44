package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;

/**
 * A committee as it stands.
 *
 * @param revision counts changes to the charter, so that a stale form cannot undo one
 */
public record Committee(long id, int revision, Charter charter) {
    public String name() {
        return charter.name();
    }

    public String page() {
        return "/committees/" + id;
    }

    boolean hasMember(Actor actor) {
        return actor.has(Role.MEMBER) && charter.seats(actor.name());
    }

    public boolean isChairedBy(Actor actor) {
        return actor.has(Role.CHAIR) && charter.chair().equals(actor.name());
    }

    boolean hasAnalyst(Actor actor) {
        return actor.has(Role.ANALYST)
                && (charter.analysts().isEmpty() || charter.analysts().contains(actor.name()));
    }

    /** Whether the actor may know what the committee has not announced. */
    boolean confidesIn(Actor actor) {
        return actor.has(Role.COMPLIANCE) || hasMember(actor) || hasAnalyst(actor);
    }
}
