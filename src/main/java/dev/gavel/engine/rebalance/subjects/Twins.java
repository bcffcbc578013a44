package dev.gavel.engine.rebalance.subjects;

import java.math.BigDecimal;
import java.util.function.BiPredicate;

/**
 * A bond, and the one that its {@code linked_id} names.
 *
 * @param failsAt whether the bond would fail a check, given by its table's name, at some par
 */
public record Twins(
        String offering,
        BigDecimal par,
        String twinOffering,
        BigDecimal twinPar,
        boolean twinIsLive,
        BiPredicate<String, BigDecimal> failsAt) {

    public BigDecimal combinedPar() {
        return par.add(twinPar);
    }

    public boolean failsAlone(String table) {
        return failsAt.test(table, par);
    }

    public boolean failsTogether(String table) {
        return failsAt.test(table, combinedPar());
    }
}
