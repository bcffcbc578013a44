package dev.gavel.engine.intake.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.RatingScale;

/** A major agency's rating is on one of its scales, and reading it again changes nothing. */
public final class RatingFuzzer {
    private RatingFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        for (String agency : Rating.MAJOR_AGENCIES) {
            String symbol = Ratings.symbol(agency, text);
            if (symbol != null) {
                assertThat(RatingScale.score(symbol) > 0 || Ratings.isShortTerm(symbol) || symbol.matches("NR|WR"))
                        .as(text)
                        .isTrue();
                assertThat(Ratings.symbol(agency, symbol)).as(text).isEqualTo(symbol);
            }
        }
    }
}
