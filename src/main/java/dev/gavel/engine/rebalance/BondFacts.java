package dev.gavel.engine.rebalance;

import static dev.gavel.engine.rebalance.BondFact.NEVER;
import static dev.gavel.engine.rebalance.BondFact.date;
import static dev.gavel.engine.rebalance.BondFact.days;
import static dev.gavel.engine.rebalance.BondFact.flag;
import static dev.gavel.engine.rebalance.BondFact.number;
import static dev.gavel.engine.rebalance.BondFact.text;
import static dev.gavel.engine.rebalance.BondFact.word;

import dev.gavel.engine.analytics.DayCounts;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.market.Seniority;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every fact that the engine offers the tables. Any other input is looked for among the user's own columns of bonds.csv. */
public final class BondFacts {
    private static final String UNKNOWN = "unknown";
    private static final String NONE = "none";
    private static final List<String> MARKETS = List.of("developed", "emerging", UNKNOWN);
    private static final List<BondFact> ALL = Stream.of(
                    terms(),
                    features(),
                    amounts(),
                    ratings(),
                    countries(),
                    events(),
                    life(),
                    index(),
                    CriteriaFacts.all())
            .flatMap(List::stream)
            .toList();
    private static final Map<String, BondFact> BY_NAME =
            ALL.stream().collect(Collectors.toMap(BondFact::name, fact -> fact));

    private BondFacts() {}

    public static List<BondFact> all() {
        return ALL;
    }

    public static @Nullable BondFact named(String name) {
        return BY_NAME.get(name);
    }

    private static List<BondFact> terms() {
        return List.of(
                text("id", "The bond's identifier", c -> c.bond.id()),
                text("issuer", "Its issuer, or the acquirer after a merger", c -> c.standing.issuer),
                word("issuer_type", "The kind of issuer", IssuerType.class, c -> c.bond.issuerType()),
                text("sector", "Its market sector; empty if unknown", c -> c.bond.sector()),
                text("currency", "Its currency, as an ISO 4217 code", c -> c.bond.currency()),
                word("instrument", "The legal form of the debt", Instrument.class, c -> c.bond.instrument()),
                word(
                        "coupon_type",
                        "How the coupon is set",
                        CouponType.class,
                        c -> c.bond.coupon().type()),
                number("coupon", "Percent a year", c -> c.bond.coupon().rate()),
                number("frequency", "Coupons a year", c -> c.bond.coupon().frequency()),
                word("seniority", "Its rank", Seniority.class, c -> c.bond.seniority()),
                word("offering", "How it was sold", Offering.class, c -> c.bond.offering()),
                text(
                        "linked_id",
                        "Its Reg S or registered twin, or \"none\"",
                        c -> Objects.requireNonNullElse(c.bond.linkedId(), NONE)));
    }

    private static List<BondFact> features() {
        return Arrays.stream(Feature.values())
                .map(feature -> flag(feature.code(), "It has this feature", c -> c.bond.has(feature)))
                .toList();
    }

    private static List<BondFact> amounts() {
        return List.of(
                flag("amount_known", "Its amount outstanding is known", c -> c.standing.par != null),
                number(
                        "par",
                        "Par after the events that count, with any twin's that a rule adds; 0 if unknown",
                        c -> Objects.requireNonNullElse(c.par(), BigDecimal.ZERO)),
                number(
                        "own_par",
                        "Par without a twin's; the index par of a member whose amount is unknown",
                        Candidate::ownPar),
                number("issuer_amount", "The issuer's par in the broad index, where a rule adds it up", c -> 0),
                flag("has_price", "It has a usable price by the pricing date", c -> c.quote() != null),
                number("price", "Its latest bid; 0 with none", c -> fromQuote(c, Quote::bid, 0)),
                number(
                        "price_age",
                        "Business days from its price to the newest price of any bond",
                        c -> fromQuote(c, quote -> c.cutoff.priceAge(quote.date()), NEVER)),
                date("price_date", "The date of its price", c -> fromQuote(c, Quote::date, null)));
    }

    private static List<BondFact> ratings() {
        return List.of(
                number(
                        "rating_score",
                        "Its composite rating: AAA is 1, BBB- is 10, D is 22, and 0 is unrated",
                        Candidate::ratingScore),
                word(
                        "rating",
                        "The same as a symbol",
                        Stream.concat(RatingScale.SYMBOLS.stream(), Stream.of("NR"))
                                .toList(),
                        c -> RatingScale.symbol(c.ratingScore())),
                text(
                        "ratings",
                        "The ratings behind it, in words",
                        c -> c.rating().inWords()),
                number(
                        "rating_count",
                        "How many of the index's agencies rate it",
                        c -> c.rating().used().size()),
                number(
                        "worst_score",
                        "The worst score among those and the three agencies' ratings of the bond",
                        c -> c.rating().worstScore()));
    }

    private static List<BondFact> countries() {
        return List.of(
                text(
                        "country",
                        "Its domicile, as an ISO 3166 code, or \"unknown\"",
                        c -> Objects.requireNonNullElse(c.bond.countries().domicile(), UNKNOWN)),
                text(
                        "country_incorporation",
                        "Its country of incorporation",
                        c -> Objects.requireNonNullElse(c.bond.countries().incorporation(), UNKNOWN)),
                text(
                        "country_risk",
                        "Its country of risk",
                        c -> Objects.requireNonNullElse(c.bond.countries().risk(), UNKNOWN)),
                text(
                        "country_guarantor",
                        "Its guarantor's country, or \"none\"",
                        c -> Objects.requireNonNullElse(c.bond.countries().guarantor(), NONE)),
                word(
                        "domicile_market",
                        "The classification of its domicile",
                        MARKETS,
                        c -> market(c, c.bond.countries().domicile(), UNKNOWN)),
                word(
                        "incorporation_market",
                        "The same for its country of incorporation",
                        MARKETS,
                        c -> market(c, c.bond.countries().incorporation(), UNKNOWN)),
                word(
                        "risk_market",
                        "The same for its country of risk",
                        MARKETS,
                        c -> market(c, c.bond.countries().risk(), UNKNOWN)),
                word(
                        "guarantor_market",
                        "The same for its guarantor's country",
                        List.of("developed", "emerging", NONE),
                        c -> market(c, c.bond.countries().guarantor(), NONE)));
    }

    private static List<BondFact> events() {
        return List.of(
                word(
                        "payment_status",
                        "Whether a default or a missed coupon stands",
                        PaymentStatus.State.class,
                        c -> c.standing.payment.state()),
                date("arrears_since", "When it stopped paying", c -> c.standing.payment.since()),
                word(
                        "sanction",
                        "The sanction that stands",
                        List.of(NONE, "delete", "block", "freeze"),
                        c -> c.standing.sanction),
                flag("advance_refunded", "An advance refunding has been announced", c -> c.standing.advanceRefunded),
                flag("extension", "An extension of its workout date counts", c -> c.standing.extendedTo != null),
                number(
                        "months_to_call",
                        "Calendar months from the rebalance to a later call of the whole bond",
                        c -> monthsTo(c, c.standing.call)),
                date("call_date", "The date of that call", c -> c.standing.call),
                number("months_to_tender", "The same for a tender", c -> monthsTo(c, c.standing.tender)),
                date("tender_date", "The date of that tender", c -> c.standing.tender));
    }

    private static List<BondFact> life() {
        return List.of(
                date("issue_date", "Its first settlement", c -> c.bond.issueDate()),
                number(
                        "days_to_settlement",
                        "Days from the effective date to its first settlement",
                        c -> -days(
                                c.bond.issueDate() == null ? c.dates().effective() : c.bond.issueDate(),
                                c.dates().effective())),
                date(
                        "redemption_date",
                        "Its effective maturity: the earlier of maturity and a redemption of the whole bond",
                        c -> c.standing.redemption),
                word(
                        "redeemed_by",
                        "What sets that date",
                        List.of(Standing.MATURITY, "call", "tender", "refunding"),
                        c -> c.standing.redeemedBy),
                number(
                        "days_to_redemption",
                        "Days from the rebalance date to it",
                        c -> days(c.dates().rebalance(), c.standing.redemption)),
                flag("has_first_call", "It has a first call or reset date", c -> c.bond.firstCall() != null),
                number(
                        "days_to_first_call",
                        "Days from the rebalance date to it",
                        c -> days(c.dates().rebalance(), c.bond.firstCall())),
                number(
                        "months_call_to_maturity",
                        "Months from its first call to maturity, rounded up",
                        c -> monthsRoundedUp(c.bond.firstCall(), c.bond.maturity())),
                date(
                        "workout_date",
                        "When it is expected to be repaid, by the table \"Workout\"",
                        Candidate::workoutDate),
                number(
                        "remaining_life",
                        "Years from the rebalance date to it, in the bond's day count",
                        BondFacts::remainingLife));
    }

    private static List<BondFact> index() {
        return List.of(
                text("index_code", "The index being rebalanced", c -> c.cutoff.methodology.index.code()),
                text("methodology", "Its methodology", c -> c.cutoff.methodology.index.methodology()),
                flag("member", "The bond is in the index now", c -> c.spell != null),
                date("entered", "When it entered", c -> c.spell == null ? null : c.spell.entered()),
                date("left", "When it last left", c -> c.cutoff.membership.exitOf(c.bond.id())),
                flag("minimum_run", "A rule protects it as a recent entrant", c -> false),
                date("reference_date", "The cut-off for data", c -> c.dates().reference()),
                date(
                        "pricing_date",
                        "The last day whose prices count",
                        c -> c.dates().pricing()),
                date("rebalance_date", "The rebalance date", c -> c.dates().rebalance()),
                date(
                        "effective_date",
                        "The day after whose close the changes take effect",
                        c -> c.dates().effective()));
    }

    private static @Nullable Object fromQuote(Candidate c, Function<Quote, Object> part, @Nullable Object otherwise) {
        Quote quote = c.quote();
        return quote == null ? otherwise : part.apply(quote);
    }

    private static String market(Candidate c, @Nullable String country, String otherwise) {
        return country == null ? otherwise : c.cutoff.countries.of(country);
    }

    private static long monthsTo(Candidate c, @Nullable LocalDate day) {
        return day == null
                ? NEVER
                : YearMonth.from(c.dates().rebalance()).until(YearMonth.from(day), ChronoUnit.MONTHS);
    }

    private static long monthsRoundedUp(@Nullable LocalDate from, @Nullable LocalDate to) {
        if (from == null || to == null) {
            return NEVER;
        }
        long months = YearMonth.from(from).until(YearMonth.from(to), ChronoUnit.MONTHS);
        return from.plusMonths(months).isBefore(to) ? months + 1 : months;
    }

    private static double remainingLife(Candidate c) {
        LocalDate workout = c.workoutDate();
        return workout == null
                ? NEVER
                : DayCounts.yearFraction(c.bond, c.dates().rebalance(), workout);
    }
}
