package dev.gavel.engine.bondindex;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an index holds from one rebalance to the next.
 *
 * @param reference the day whose terms of each bond count
 * @param effective it is held after this day's close
 */
record Composition(LocalDate reference, LocalDate effective, List<Member> members) {
    /**
     * One bond of a composition.
     *
     * @param par before {@code awf}
     * @param awf null for a member that the rebalance could not value
     * @param rating the rating that the index gave it
     * @param entered the day after whose close its present stay began
     */
    record Member(String id, double par, @Nullable Double awf, String rating, LocalDate entered) {}

    boolean adds(Member member) {
        return member.entered().equals(effective);
    }
}
