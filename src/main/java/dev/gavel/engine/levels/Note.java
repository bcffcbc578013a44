package dev.gavel.engine.levels;

import java.time.LocalDate;

/**
 * Something a reader of the level should know: a missing price, a fallback, an adjustment.
 *
 * @param subject the bond, contract or option; empty for the index as a whole
 * @param text a whole sentence that names the subject
 */
public record Note(LocalDate date, String subject, String text) {
    @Override
    public String toString() {
        return date + ": " + text;
    }
}
