package dev.gavel.engine.rebalance.subjects;

import java.util.Collections;
import java.util.List;

/** A non-member with news since the reference date: its reasons then, and on the day of the second look. */
public record SecondLook(List<String> before, List<String> now) {
    public boolean hadAnyOf(String... reasons) {
        return !Collections.disjoint(before, List.of(reasons));
    }

    public boolean hadOnly(String... reasons) {
        return List.of(reasons).containsAll(before);
    }

    public boolean nowPasses() {
        return now.isEmpty();
    }
}
