package dev.gavel.engine.options;

import dev.gavel.engine.market.Coded;

/** Black-Scholes takes a spot price and its dividend yield; Black takes a forward or futures price. */
public enum PricingModel implements Coded {
    BLACK_SCHOLES,
    BLACK
}
