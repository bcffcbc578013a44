package dev.gavel.engine.rebalance;

import static dev.gavel.engine.rebalance.BondFact.NEVER;
import static dev.gavel.engine.rebalance.BondFact.date;
import static dev.gavel.engine.rebalance.BondFact.days;
import static dev.gavel.engine.rebalance.BondFact.flag;
import static dev.gavel.engine.rebalance.BondFact.number;
import static dev.gavel.engine.rebalance.BondFact.text;
import static dev.gavel.engine.rebalance.BondFact.word;

import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rulebook.Criteria;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bond measured against its index's criteria. A cell that compared with a variable could be neither analysed for gaps nor
 * shared between bonds, so the comparison is an input, and the table says what follows from it.
 */
final class CriteriaFacts {
    /** With no minimum term, the limit is the next rebalance date. */
    record TermLimits(LocalDate min, @Nullable LocalDate max) {
        static TermLimits of(Criteria criteria, RebalanceDates dates) {
            return new TermLimits(
                    criteria.minTerm() == null
                            ? dates.next()
                            : dates.rebalance().plus(criteria.minTerm()),
                    criteria.maxTerm() == null ? null : dates.rebalance().plus(criteria.maxTerm()));
        }
    }

    private CriteriaFacts() {}

    /** The fact through which a key of the criteria takes effect. */
    static String factFor(String key) {
        return switch (key) {
            case "currencies" -> "currency_allowed";
            case "issuer_types" -> "issuer_type_allowed";
            case "issuers" -> "issuer_allowed";
            case "instruments" -> "instrument_allowed";
            case "coupon_types" -> "coupon_type_allowed";
            case "excluded_features" -> "features_allowed";
            case "countries" -> "country_allowed";
            case "min_par" -> "par_over_minimum";
            case "min_term" -> "days_over_min_term";
            case "max_term" -> "days_under_max_term";
            case "rating" -> "rating_checked";
            case "prerefunded" -> "prerefunded_allowed";
            default -> key;
        };
    }

    static List<BondFact> all() {
        return Stream.of(lists(), limits()).flatMap(List::stream).toList();
    }

    private static List<BondFact> lists() {
        return List.of(
                flag(
                        "currency_allowed",
                        "The index's currencies include it",
                        c -> allows(c.criteria().currencies(), c.bond.currency())),
                flag(
                        "issuer_type_allowed",
                        "The index's issuer types include it",
                        c -> allows(c.criteria().issuerTypes(), c.bond.issuerType())),
                flag(
                        "issuer_allowed",
                        "The index's issuers include it",
                        c -> allows(c.criteria().issuers(), c.standing.issuer)),
                flag(
                        "instrument_allowed",
                        "The index's instruments include it",
                        c -> allows(c.criteria().instruments(), c.bond.instrument())),
                flag(
                        "coupon_type_allowed",
                        "The index's coupon types include it",
                        c -> allows(c.criteria().couponTypes(), c.bond.coupon().type())),
                flag(
                        "country_allowed",
                        "The index's countries include its domicile",
                        c -> allows(c.criteria().countries(), c.bond.countries().domicile())),
                flag(
                        "features_allowed",
                        "It has none of the index's excluded features",
                        c -> Collections.disjoint(c.criteria().excludedFeatures(), c.bond.features())),
                text(
                        "excluded_features",
                        "Those that it has, in words",
                        c -> c.criteria().excludedFeatures().stream()
                                .filter(c.bond::has)
                                .map(Feature::code)
                                .collect(Collectors.joining(", "))),
                word(
                        "markets",
                        "The markets that the index holds",
                        Criteria.Markets.class,
                        c -> c.criteria().markets()),
                flag(
                        "prerefunded_allowed",
                        "The index holds prerefunded bonds",
                        c -> c.criteria().prerefunded()),
                word(
                        "defaulted",
                        "Whether the index excludes defaulted bonds, or holds only those",
                        Criteria.Defaulted.class,
                        c -> c.criteria().defaulted()));
    }

    private static List<BondFact> limits() {
        return List.of(
                number("min_par", "The index's minimum par; 0 with none", CriteriaFacts::minPar),
                number(
                        "par_over_minimum",
                        "Par less that minimum",
                        c -> Objects.requireNonNullElse(c.par(), BigDecimal.ZERO)
                                .subtract(minPar(c))),
                flag(
                        "rating_checked",
                        "The index has rating criteria",
                        c -> c.criteria().rating().checked()),
                flag(
                        "unrated_allowed",
                        "The index holds unrated bonds",
                        c -> c.criteria().rating().unrated()),
                text(
                        "best_rating",
                        "The index's best rating",
                        c -> RatingScale.symbol(c.criteria().rating().best())),
                text(
                        "worst_rating",
                        "The index's worst rating",
                        c -> RatingScale.symbol(c.criteria().rating().worst())),
                number(
                        "notches_below_best",
                        "Notches from the index's best rating down to the bond's",
                        c -> c.ratingScore() - c.criteria().rating().best()),
                number(
                        "notches_above_worst",
                        "Notches from the bond's rating down to the index's worst",
                        c -> c.criteria().rating().worst() - c.ratingScore()),
                flag(
                        "has_min_term",
                        "The index has a minimum term",
                        c -> c.criteria().minTerm() != null),
                date(
                        "term_limit",
                        "The end of that term; with none, the next rebalance date",
                        c -> c.cutoff.termLimits.min()),
                number(
                        "days_over_min_term",
                        "Days from that limit to the effective maturity",
                        c -> days(c.cutoff.termLimits.min(), c.standing.redemption)),
                number(
                        "days_past_next_rebalance",
                        "Days from the next rebalance to the effective maturity",
                        c -> days(c.dates().next(), c.standing.redemption)),
                date("max_term_date", "The end of the index's maximum term", c -> c.cutoff.termLimits.max()),
                number(
                        "days_under_max_term",
                        "Days from the effective maturity to it",
                        c -> c.cutoff.termLimits.max() == null
                                ? NEVER
                                : days(c.standing.redemption, c.cutoff.termLimits.max())));
    }

    private static BigDecimal minPar(Candidate c) {
        return Objects.requireNonNullElse(c.criteria().minPar(), BigDecimal.ZERO);
    }

    private static boolean allows(@Nullable Set<?> list, @Nullable Object value) {
        return list == null || list.contains(value);
    }
}
