package dev.gavel.engine.intake.spelling;

import dev.gavel.engine.market.Coded;

/** How to read a date that is all digits and does not start with a four-digit year. */
public enum DateOrder implements Coded {
    DMY,
    MDY,
    YMD
}
