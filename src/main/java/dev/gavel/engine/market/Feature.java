package dev.gavel.engine.market;

/** A term of a bond that it either has or lacks. */
public enum Feature implements Coded {
    CALLABLE,
    PUTTABLE,
    SINKING,
    MTN,
    CONVERTIBLE,
    CONTINGENT_CONVERTIBLE,
    WARRANTS,
    PERPETUAL,
    HYBRID,
    SOFT_BULLET,
    SECURED,
    GOVERNMENT_GUARANTEED,
    ACCRUAL_MISMATCH,
    PREREFUNDED,
    NON_DTC
}
