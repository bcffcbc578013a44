package dev.gavel.engine.intake.spelling;

import dev.gavel.engine.market.Coded;

/** What parts the units from the tenths. The other mark then groups thousands. */
public enum DecimalMark implements Coded {
    POINT,
    COMMA
}
