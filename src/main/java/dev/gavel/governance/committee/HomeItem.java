package dev.gavel.governance.committee;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that awaits a person. Past its due date, it is listed as overdue.
 *
 * @param title what to do, as in "Announce the March 2024 rebalance"
 */
public record HomeItem(
        String title,
        String link,
        @Nullable String index,
        @Nullable LocalDate due) {
    public static HomeItem task(String title, String link) {
        return new HomeItem(title, link, null, null);
    }

    public HomeItem about(@Nullable String code) {
        return new HomeItem(title, link, code, due);
    }

    public HomeItem due(@Nullable LocalDate day) {
        return new HomeItem(title, link, index, day);
    }

    public boolean isOverdueOn(LocalDate today) {
        return due != null && due.isBefore(today);
    }
}
