package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Actor;
import java.util.List;

/** A committee of a chair and two members, so that any two of them decide, and its one analyst. */
public record TestCommittee(long id, Actor chair, List<Actor> members, Actor analyst) {
    public Actor member(int n) {
        return members.get(n);
    }
}
