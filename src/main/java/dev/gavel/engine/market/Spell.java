package dev.gavel.engine.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One unbroken stay of a bond in an index, between two rebalance dates.
 *
 * @param left null while the bond is a member
 * @param par its index par, before {@code awf}
 */
public record Spell(
        String index,
        String id,
        LocalDate entered,
        @Nullable LocalDate left,
        BigDecimal par,
        double awf) {}
