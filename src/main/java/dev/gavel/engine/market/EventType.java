package dev.gavel.engine.market;

/** What can happen to a bond. When each counts, and how, is a table in the rulebook. */
public enum EventType implements Coded {
    CALL,
    TENDER,
    BUYBACK,
    CURRENT_REFUNDING,
    ADVANCE_REFUNDING,
    OPTIONAL_CALL,
    OPTIONAL_TENDER,
    EXCHANGE_OFFER,
    SINKING_PAYMENT,
    TAP,
    DEFAULT,
    FLAT,
    CURE,
    SANCTION,
    SANCTION_LIFTED,
    MERGER,
    EXTENSION,
    COUPON_CHANGE
}
