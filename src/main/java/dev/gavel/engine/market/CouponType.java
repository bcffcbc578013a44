package dev.gavel.engine.market;

/** How the coupon is set. */
public enum CouponType implements Coded {
    FIXED,
    STEP_UP,
    EVENT_DRIVEN,
    FIXED_TO_FIXED,
    FIXED_TO_FLOAT,
    FLOATING,
    ZERO,
    ZERO_STEP_UP,
    PIK,
    INFLATION_LINKED
}
