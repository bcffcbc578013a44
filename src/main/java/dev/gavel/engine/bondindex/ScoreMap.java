package dev.gavel.engine.bondindex;

import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.RatingScale;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The scales on which ratings are averaged (Fixed Income Policies &amp; Practices, Appendix II): 100 for the best, and one less
 * for each step down. Symbols that share a step are joined by a slash.
 */
@SuppressWarnings("ImmutableEnumChecker") // Filled once, in the constructor.
enum ScoreMap {
    SP("sp", false, "AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC- CC C D/SD/RD"),
    MOODYS(
            "moodys",
            false,
            "Aaa Aa1 Aa2 Aa3 A1 A2 A3 Baa1 Baa2 Baa3 Ba1 Ba2 Ba3 B1 B2 B3 Caa1 Caa2 Caa3 Ca Ca1 Ca2 Ca3 C"),
    FITCH(
            "fitch",
            false,
            "AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC- CC+ CC CC- C+ C C- DDD DD D/RD"),
    LOCAL("local", false, String.join(" ", RatingScale.SYMBOLS)),
    SP_ST("sp", true, "A-1+/SP-1+ A-1/SP-1 A-2/SP-2 A-3 B/SP-3 C D/SD"),
    MOODYS_ST("moodys", true, "VMIG1/MIG1/P-1 VMIG2/MIG2/P-2 VMIG3/MIG3/P-3 SG/NP"),
    FITCH_ST("fitch", true, "F1+ F1 F2 F3 B C D/RD"),
    LOCAL_ST("local", true, "A-1+/F1+ A-1/F1/P-1 A-2/F2/P-2 A-3/F3/P-3 B/NP C D/SD/RD");

    private static final int BEST = 100;

    private final String agency;
    private final boolean shortTerm;
    private final String[] steps;
    private final Map<String, Double> scores = new HashMap<>();

    ScoreMap(String agency, boolean shortTerm, String ladder) {
        this.agency = agency;
        this.shortTerm = shortTerm;
        steps = ladder.split(" ", -1);
        for (int step = 0; step < steps.length; step++) {
            for (String symbol : steps[step].split("/", -1)) {
                scores.put(symbol, (double) BEST - step);
            }
        }
    }

    String column() {
        return name().toLowerCase(Locale.ROOT) + "_rating";
    }

    /** This scale's rating among a bond's own. Any agency but the three is local. */
    @Nullable
    Rating among(List<Rating> ratings) {
        for (Rating rating : ratings) {
            String given = Rating.MAJOR_AGENCIES.contains(rating.agency()) ? rating.agency() : "local";
            if (rating.shortTerm() == shortTerm && given.equals(agency)) {
                return rating;
            }
        }
        return null;
    }

    @Nullable
    Double score(@Nullable Rating rating) {
        if (rating == null) {
            return null;
        }
        Double score = scores.get(rating.symbol().replace(" ", ""));
        // A symbol in another agency's spelling takes the place that it has on the common scale.
        return score != null || rating.score() == RatingScale.UNRATED
                ? score
                : Double.valueOf(BEST + 1.0 - rating.score());
    }

    /** A half rounds up to the better rating. */
    String symbol(double score) {
        String step = steps[(int) Math.min(steps.length - 1, BEST - Math.round(score + 1e-9))];
        return step.split("/", -1)[0].replace("MIG", "MIG ");
    }
}
