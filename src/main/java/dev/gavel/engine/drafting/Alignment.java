package dev.gavel.engine.drafting;

import java.util.ArrayList;
import java.util.List;

/** Where an item stood before and stands after, from 0; {@link #ABSENT} on one side if it was added or removed. */
public record Alignment(int before, int after) {
    public static final int ABSENT = -1;
    /** Past this, all that lies between the common start and end counts as replaced. */
    private static final long MOST_PAIRS = 9_000_000;

    /** Both lists in order, sharing a longest common subsequence. In each gap, what was removed comes first. */
    public static <T> List<Alignment> of(List<T> old, List<T> now) {
        int start = 0;
        while (start < Math.min(old.size(), now.size()) && old.get(start).equals(now.get(start))) {
            start++;
        }
        int end = 0;
        while (start + end < Math.min(old.size(), now.size())
                && old.get(old.size() - 1 - end).equals(now.get(now.size() - 1 - end))) {
            end++;
        }
        List<Alignment> all = new ArrayList<>();
        for (int at = 0; at < start; at++) {
            all.add(new Alignment(at, at));
        }
        middle(old.subList(start, old.size() - end), now.subList(start, now.size() - end), start, all);
        for (int back = end; back > 0; back--) {
            all.add(new Alignment(old.size() - back, now.size() - back));
        }
        return all;
    }

    public boolean isKept() {
        return before != ABSENT && after != ABSENT;
    }

    private static <T> void middle(List<T> old, List<T> now, int offset, List<Alignment> into) {
        boolean small = (long) old.size() * now.size() <= MOST_PAIRS;
        int[][] common = small ? commonLengths(old, now) : new int[0][];
        int i = 0;
        int j = 0;
        while (i < old.size() || j < now.size()) {
            if (small && i < old.size() && j < now.size() && old.get(i).equals(now.get(j))) {
                into.add(new Alignment(offset + i++, offset + j++));
            } else if (j == now.size() || (i < old.size() && (!small || common[i + 1][j] >= common[i][j + 1]))) {
                into.add(new Alignment(offset + i++, ABSENT));
            } else {
                into.add(new Alignment(ABSENT, offset + j++));
            }
        }
    }

    private static <T> int[][] commonLengths(List<T> old, List<T> now) {
        int[][] common = new int[old.size() + 1][now.size() + 1];
        for (int i = old.size() - 1; i >= 0; i--) {
            for (int j = now.size() - 1; j >= 0; j--) {
                common[i][j] = old.get(i).equals(now.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        return common;
    }
}
