package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bean that says what follows from one kind of motion. Its methods run in the deciding transaction, so that a decision
 * and its effect commit together. It may depend on {@link Motions}.
 */
public interface MotionKind {
    /** As in {@code rebalance}. The voting table can treat kinds differently by this word. */
    String code();

    /** As in "Rebalance". */
    String label();

    /** Gives effect to the decision, as {@code Actor.SYSTEM}. Throwing {@code Conflict} refuses the deciding vote. */
    void carried(Motion motion);

    /** The motion failed, or was withdrawn or superseded. */
    default void lapsed(Motion motion) {}

    /** The last day on which a decision is of use, if there is one. Past it, the vote shows as overdue. */
    default @Nullable LocalDate dueDate(Motion motion) {
        return null;
    }

    /** Roles that may follow these motions from outside the committee. */
    default Set<Role> observers() {
        return Set.of();
    }
}
