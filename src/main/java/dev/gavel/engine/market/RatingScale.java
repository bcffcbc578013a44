package dev.gavel.engine.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The agencies' long-term symbols on one scale, from AAA at 1 to a default at 22. */
public final class RatingScale {
    public static final int UNRATED = 0;
    public static final List<String> SYMBOLS =
            List.of("AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC- CC C D".split(" "));
    public static final List<String> MOODYS_SYMBOLS =
            List.of("Aaa Aa1 Aa2 Aa3 A1 A2 A3 Baa1 Baa2 Baa3 Ba1 Ba2 Ba3 B1 B2 B3 Caa1 Caa2 Caa3 Ca C".split(" "));
    private static final Map<String, Integer> SCORES = scores();

    private RatingScale() {}

    /** {@link #UNRATED} for {@code NR}, {@code WR} and anything else that is not on the scale. */
    public static int score(String symbol) {
        return SCORES.getOrDefault(symbol, UNRATED);
    }

    public static String symbol(int score) {
        return score == UNRATED ? "NR" : SYMBOLS.get(score - 1);
    }

    private static Map<String, Integer> scores() {
        Map<String, Integer> scores = new HashMap<>();
        for (List<String> scale : List.of(SYMBOLS, MOODYS_SYMBOLS)) {
            scale.forEach(symbol -> scores.put(symbol, scale.indexOf(symbol) + 1));
        }
        List.of("SD", "RD", "DD", "DDD").forEach(symbol -> scores.put(symbol, SYMBOLS.size()));
        return scores;
    }
}
