package dev.gavel.engine.calculation;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/**
 * One day, ready to publish.
 *
 * @param marks the levels that go out: the index, then its children
 * @param calculated the same before any hold
 * @param files the hash of each file, by name
 */
public record Close(
        LocalDate day,
        boolean held,
        List<Mark> marks,
        List<Mark> calculated,
        SortedMap<String, String> files,
        List<String> notes) {
    public static final String INDEX_FILE = "index";
}
