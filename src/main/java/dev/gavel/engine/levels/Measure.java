package dev.gavel.engine.levels;

import dev.gavel.engine.market.Coded;

/** The kinds of level, in the order of their columns. The first that an index has is its headline. */
public enum Measure implements Coded {
    TOTAL_RETURN("Total return"),
    PRICE_RETURN("Price return"),
    INTEREST_RETURN("Interest return"),
    EXCESS_RETURN("Excess return"),
    SPOT("Spot"),
    HEDGED_TOTAL_RETURN("Hedged total return");

    private final String label;

    Measure(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
