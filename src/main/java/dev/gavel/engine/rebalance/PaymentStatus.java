package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Coded;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Whether a bond's events leave it paying.
 *
 * @param since when the first uncured default or missed coupon took effect
 */
record PaymentStatus(State state, @Nullable LocalDate since) {
    static final PaymentStatus PAYING = new PaymentStatus(State.PAYING, null);

    enum State implements Coded {
        PAYING,
        FLAT,
        DEFAULT
    }

    PaymentStatus after(EventPolicy.Effect effect, LocalDate effective) {
        LocalDate first = since == null ? effective : since;
        return switch (effect) {
            case DEFAULT -> new PaymentStatus(State.DEFAULT, first);
            case FLAT -> state == State.DEFAULT ? this : new PaymentStatus(State.FLAT, first);
            case CURE -> PAYING;
            default -> this;
        };
    }
}
