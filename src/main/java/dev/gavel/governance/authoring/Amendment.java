package dev.gavel.governance.authoring;

import java.time.LocalDate;
import java.util.Map;
import java.util.Set;

/**
 * A change to the rulebook, about to become a version.
 *
 * @param link the console path of what brought it about
 * @param files the new text of each added or changed file, by path
 */
public record Amendment(
        String title,
        String rationale,
        String author,
        String link,
        LocalDate effective,
        Map<String, String> files,
        Set<String> removed) {}
