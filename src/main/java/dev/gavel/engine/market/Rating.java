package dev.gavel.engine.market;

import java.time.LocalDate;
import java.util.List;

/**
 * An agency's rating of a bond or an issuer, from a date on.
 *
 * @param agency {@code sp}, {@code moodys}, {@code fitch} or a local one
 * @param symbol without watch or other marks; {@code NR} ends a rating
 * @param shortTerm on a short-term scale, which neither replaces a long-term rating nor has a score
 */
public record Rating(LocalDate date, String agency, String symbol, boolean shortTerm) {
    public static final List<String> MAJOR_AGENCIES = List.of("sp", "moodys", "fitch");

    /** 1 for AAA to 22 for a default, or {@link RatingScale#UNRATED}. */
    public int score() {
        return shortTerm ? RatingScale.UNRATED : RatingScale.score(symbol);
    }
}
