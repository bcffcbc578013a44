package dev.gavel.engine.options;

import dev.gavel.engine.market.Coded;

/** Options Indices Policies & Practices, Pricing Types. All but the last are columns of option_prices.csv. */
enum PriceType implements Coded {
    END_OF_DAY,
    SNAP,
    VWAP,
    TWAP,
    THEORETICAL
}
