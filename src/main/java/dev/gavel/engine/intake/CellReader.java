package dev.gavel.engine.intake;

import org.jspecify.annotations.Nullable;

/** Turns the text of a cell into a value, into null for an empty cell, or into a {@link Fault}. */
@FunctionalInterface
interface CellReader {
    /** The advice follows the value in a message */
    record Fault(String advice) {}

    /** A value that is used, but that a person should look at. */
    record Doubt(@Nullable Object value, String advice) {}

    /** A typed cell is one that a workbook holds as a number or a date */
    @Nullable
    Object read(String text, boolean typed);

    default CellReader sharing() {
        return new SharingReader(this);
    }
}
