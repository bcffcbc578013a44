package dev.gavel.engine.levels;

import java.time.LocalDate;

/**
 * Days on which a bond's price, or the level itself, stays at the last value that was accepted.
 *
 * @param bond empty for the level
 */
public record Hold(String bond, LocalDate from, LocalDate through, double value) {
    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(through);
    }
}
