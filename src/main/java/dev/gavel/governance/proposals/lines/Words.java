package dev.gavel.governance.proposals.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column of few distinct words, each kept once. */
final class Words {
    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> words = new ArrayList<>();
    private final int[] rows;

    Words(int size) {
        rows = new int[size];
    }

    void set(int row, String word) {
        rows[row] = codes.computeIfAbsent(word, added -> {
            words.add(added);
            return words.size() - 1;
        });
    }

    String get(int row) {
        return words.get(rows[row]);
    }

    Stream<String> distinct() {
        return words.stream().filter(word -> !word.isEmpty());
    }

    /** Tests each distinct word once. */
    IntPredicate where(Predicate<String> wanted) {
        boolean[] matches = new boolean[words.size()];
        IntStream.range(0, matches.length).forEach(code -> matches[code] = wanted.test(words.get(code)));
        return row -> matches[rows[row]];
    }
}
