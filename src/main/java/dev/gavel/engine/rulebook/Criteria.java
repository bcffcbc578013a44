package dev.gavel.engine.rulebook;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.RatingScale;
import java.math.BigDecimal;
import java.time.Period;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an index asks of a bond. Null is no restriction. The methodology's tables say what follows when a bond falls short.
 *
 * @param keys the keys that the definition gives
 */
public record Criteria(
        Set<String> keys,
        @Nullable Set<String> currencies,
        @Nullable Set<IssuerType> issuerTypes,
        @Nullable Set<String> issuers,
        @Nullable Set<Instrument> instruments,
        @Nullable Set<CouponType> couponTypes,
        Set<Feature> excludedFeatures,
        Markets markets,
        @Nullable Set<String> countries,
        @Nullable BigDecimal minPar,
        @Nullable Period minTerm,
        @Nullable Period maxTerm,
        Ratings rating,
        boolean prerefunded,
        Defaulted defaulted) {

    public enum Markets implements Coded {
        ALL,
        DEVELOPED,
        EMERGING
    }

    public enum Defaulted implements Coded {
        EXCLUDE,
        ONLY
    }

    public enum Level implements Coded {
        BOND,
        ISSUER
    }

    /** The best and the worst are scores. */
    public record Ratings(boolean checked, List<String> agencies, Level level, int best, int worst, boolean unrated) {}

    public static Criteria read(YamlFields yaml) {
        BigDecimal minPar = yaml.number("min_par");
        if (minPar != null && minPar.signum() < 0) {
            yaml.problem("min_par", "cannot be negative");
        }
        return new Criteria(
                Set.copyOf(yaml.keys()),
                set(yaml.list("currencies", "an ISO 4217 code", Criteria::currency)),
                set(yaml.choices("issuer_types", IssuerType.class)),
                set(yaml.list("issuers", "an issuer's key", Function.identity())),
                set(yaml.choices("instruments", Instrument.class)),
                set(yaml.choices("coupon_types", CouponType.class)),
                Objects.requireNonNullElse(set(yaml.choices("excluded_features", Feature.class)), Set.of()),
                yaml.choice("markets", Markets.class, Markets.ALL),
                set(yaml.list("countries", "an ISO 3166 alpha-2 code", text -> text.matches("[A-Z]{2}") ? text : null)),
                minPar,
                term(yaml, "min_term"),
                term(yaml, "max_term"),
                ratings(yaml.has("rating"), yaml.section("rating")),
                yaml.flag("prerefunded", true),
                yaml.choice("defaulted", Defaulted.class, Defaulted.EXCLUDE));
    }

    static @Nullable String currency(String text) {
        return text.matches("[A-Za-z]{3}") ? text.toUpperCase(Locale.ROOT) : null;
    }

    private static Ratings ratings(boolean checked, YamlFields yaml) {
        List<String> agencies = yaml.list("agencies", "an agency", text -> text.toLowerCase(Locale.ROOT));
        Ratings ratings = new Ratings(
                checked,
                agencies == null ? Rating.MAJOR_AGENCIES : agencies,
                yaml.choice("level", Level.class, Level.BOND),
                score(yaml, "best", 1),
                score(yaml, "worst", RatingScale.SYMBOLS.size()),
                yaml.flag("unrated", false));
        if (ratings.best() > ratings.worst()) {
            yaml.problem("best", "is a lower rating than worst");
        }
        return ratings;
    }

    private static int score(YamlFields yaml, String key, int fallback) {
        Integer score = yaml.read(
                key,
                "a long-term rating such as BBB- or Baa3",
                text -> RatingScale.score(text) == RatingScale.UNRATED ? null : RatingScale.score(text));
        return score == null ? fallback : score;
    }

    private static @Nullable Period term(YamlFields yaml, String key) {
        return yaml.read(key, "an ISO 8601 period such as P1Y or P1M1D", text -> {
            Period term = Period.parse(text);
            return term.isNegative() || term.toTotalMonths() > 12_000 ? null : term;
        });
    }

    private static <T> @Nullable Set<T> set(@Nullable List<T> items) {
        return items == null ? null : Collections.unmodifiableSet(new LinkedHashSet<>(items));
    }
}
