package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.RatingScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The ratings that an index uses for a bond, as one score.
 *
 * @param worstScore the worst of those and of the three agencies' ratings of the bond itself
 */
record CompositeRating(List<Rating> used, int score, int worstScore) {
    private static final Map<String, String> AGENCIES = Map.of("sp", "S&P", "moodys", "Moody's", "fitch", "Fitch");

    enum Method implements Coded {
        LOWEST,
        MEAN_HALF_WORSE,
        MEAN_HALF_BETTER
    }

    static CompositeRating of(List<Rating> atLevel, List<Rating> ofBond, List<String> agencies, Method method) {
        List<Rating> used = new ArrayList<>(3);
        int sum = 0;
        int lowest = RatingScale.UNRATED;
        for (String agency : agencies) {
            for (Rating rating : atLevel) {
                int score = rating.agency().equals(agency) ? rating.score() : RatingScale.UNRATED;
                if (score != RatingScale.UNRATED) {
                    used.add(rating);
                    sum += score;
                    lowest = Math.max(lowest, score);
                }
            }
        }
        int count = used.size();
        int score = count == 0
                ? RatingScale.UNRATED
                : switch (method) {
                    case LOWEST -> lowest;
                    case MEAN_HALF_WORSE -> (2 * sum + count) / (2 * count);
                    case MEAN_HALF_BETTER -> (2 * sum + count - 1) / (2 * count);
                };
        return new CompositeRating(used, score, Math.max(lowest, worstOfMajors(ofBond)));
    }

    static int worstOfMajors(List<Rating> ratings) {
        int worst = RatingScale.UNRATED;
        for (Rating rating : ratings) {
            if (Rating.MAJOR_AGENCIES.contains(rating.agency())) {
                worst = Math.max(worst, rating.score());
            }
        }
        return worst;
    }

    static String agencyName(String agency) {
        return AGENCIES.getOrDefault(agency, agency);
    }

    String inWords() {
        StringBuilder words = new StringBuilder();
        for (Rating rating : used) {
            words.append(words.isEmpty() ? "" : ", ")
                    .append(agencyName(rating.agency()))
                    .append(' ')
                    .append(rating.symbol());
        }
        return words.isEmpty() ? "unrated" : words.toString();
    }
}
