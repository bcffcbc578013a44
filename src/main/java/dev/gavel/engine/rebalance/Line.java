package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Spell;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One bond in a proposal.
 *
 * @param bond null for a member that is absent from bonds.csv
 * @param issuer after any merger
 * @param byRules the action before any keep, remove, block or par that the committee ordered
 * @param reasons sorted
 * @param rating the composite rating; empty if unrated
 * @param spell its membership going in; null for a non-member
 * @param par null unless it is held
 * @param holding null unless it is held and can be valued
 */
public record Line(
        String id,
        @Nullable Bond bond,
        String issuer,
        Action action,
        Action byRules,
        List<String> reasons,
        String explanation,
        String rating,
        @Nullable Spell spell,
        @Nullable BigDecimal par,
        @Nullable Holding holding) {

    /**
     * A held bond's value and weight.
     *
     * @param price clean, per 100 of par, like {@code accrued}
     * @param marketValue of the whole par, in the index's currency
     * @param frozen it cannot be traded, so it keeps its factor
     * @param awf the factor on par that gives it its weight
     */
    public record Holding(
            double price, double accrued, double marketValue, boolean frozen, double weight, double awf) {}

    public String name() {
        return bond == null ? "" : bond.name();
    }

    /** A proposal cannot be approved while it has such a line. */
    public boolean isUnvalued() {
        return action.isHeld() && holding == null;
    }

    Line weighed(double weight, double awf) {
        Holding was = Objects.requireNonNull(holding);
        Holding now = new Holding(was.price(), was.accrued(), was.marketValue(), was.frozen(), weight, awf);
        return new Line(id, bond, issuer, action, byRules, reasons, explanation, rating, spell, par, now);
    }
}
