package dev.gavel.engine.rebalance.subjects;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * A published change of a country's classification.
 *
 * @param monthsUntilDue from the month of this rebalance; zero or less once it is due
 */
public record Reclassification(
        String scheme, String country, String classification, LocalDate published, YearMonth due, int monthsUntilDue) {

    public LocalDate firstDayOfDueMonth() {
        return due.atDay(1);
    }
}
