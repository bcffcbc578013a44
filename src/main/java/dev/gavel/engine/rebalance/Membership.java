package dev.gavel.engine.rebalance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Spell;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who is in an index going into a rebalance, and when the others last left. */
final class Membership {
    private final Map<String, Spell> members = new HashMap<>();
    private final Map<String, LocalDate> exits = new HashMap<>();
    private final List<Spell> spells;
    private int later;

    /** What the spells say of this rebalance or a later one is set aside, so that a past month can be run again. */
    Membership(List<Spell> history, LocalDate rebalance) {
        spells = new ArrayList<>(history.size());
        for (Spell spell : history) {
            LocalDate left = spell.left();
            if (!spell.entered().isBefore(rebalance)) {
                later++;
            } else if (left != null && left.isBefore(rebalance)) {
                exits.merge(spell.id(), left, (one, other) -> one.isAfter(other) ? one : other);
                spells.add(spell);
            } else {
                later += left == null ? 0 : 1;
                Spell other = members.put(spell.id(), spell);
                if (other != null) {
                    throw new BadInput(
                            "members.csv: %s is in %s twice, since %s and since %s. Give the first spell its \"left\" date"
                                    .formatted(spell.id(), spell.index(), other.entered(), spell.entered()));
                }
            }
        }
    }

    @Nullable
    Spell spellOf(String id) {
        return members.get(id);
    }

    /** Null for a member, and for a bond that never was one. */
    @Nullable
    LocalDate exitOf(String id) {
        return members.containsKey(id) ? null : exits.get(id);
    }

    Collection<Spell> members() {
        return members.values();
    }

    List<Spell> ended() {
        return spells;
    }

    /** How many spells begin or end on the rebalance date or later. */
    int setAside() {
        return later;
    }
}
