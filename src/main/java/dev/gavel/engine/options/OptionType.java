package dev.gavel.engine.options;

import dev.gavel.engine.market.Coded;

public enum OptionType implements Coded {
    CALL(1),
    PUT(-1);

    private final int sign;

    OptionType(int sign) {
        this.sign = sign;
    }

    /** Which way the option gains as the underlying rises. */
    int sign() {
        return sign;
    }
}
