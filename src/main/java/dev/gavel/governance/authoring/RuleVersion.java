package dev.gavel.governance.authoring;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** A recorded change to the rulebook. The files are the paths that it adds, changes or removes. */
public record RuleVersion(
        int number,
        LocalDate effective,
        Instant recordedAt,
        String author,
        String title,
        String rationale,
        String link,
        List<String> files) {

    /** The first rulebook and a new index's definition apply to every day, so that history can be calculated. */
    public static final LocalDate ALWAYS = LocalDate.of(1900, 1, 1);

    public boolean isDated() {
        return effective.isAfter(ALWAYS);
    }

    public String page() {
        return pageOf(number);
    }

    static String pageOf(int number) {
        return "/rules/versions/" + number;
    }
}
