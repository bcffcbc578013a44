package dev.gavel.governance.home;

import java.time.LocalDate;

/**
 * A day in an index's calendar.
 *
 * @param subject an index code, or for a closure the name of the market's calendar
 * @param cycle the scheduled date of the rebalance it belongs to, which stays the same if that is moved
 */
public record Occasion(LocalDate day, Kind kind, String subject, LocalDate cycle) {
    public enum Kind {
        CLOSURE("Market closed"),
        PREVIEW("Preview"),
        REFERENCE("Reference date"),
        ANNOUNCEMENT("Announcement"),
        EFFECTIVE("Effective after the close"),
        ROLL_BEGINS("Scheduled roll begins"),
        ROLL_ENDS("Scheduled roll ends"),
        LAST_DAY("Last day");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
