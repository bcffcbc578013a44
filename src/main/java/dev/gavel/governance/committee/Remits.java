package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which committee answers for what, at one moment. */
public record Remits(List<Committee> committees) {
    public Optional<Committee> general() {
        return committees.stream().filter(each -> each.charter().general()).findFirst();
    }

    Optional<Committee> byId(@Nullable Long id) {
        return committees.stream().filter(each -> id != null && each.id() == id).findFirst();
    }

    /** The committee whose charter names the index, or else the general committee. */
    public Optional<Committee> governing(String index) {
        return committees.stream()
                .filter(each -> each.charter().indices().contains(index))
                .findFirst()
                .or(this::general);
    }

    /** The one committee that governs all of these indices, or else the general committee. */
    Optional<Committee> deciding(Collection<String> indices) {
        List<Optional<Committee>> concerned =
                indices.stream().map(this::governing).distinct().toList();
        return concerned.size() == 1 ? concerned.get(0) : general();
    }

    /** Until an index has a committee, its matters are open to analysts and compliance only. */
    boolean maySee(Actor actor, String index) {
        return governing(index)
                .map(committee -> committee.confidesIn(actor))
                .orElseGet(() -> actor.has(Role.ANALYST, Role.COMPLIANCE));
    }
}
