package dev.gavel.engine.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Bonds without coupons, so that every weight and yield can be checked in one line of arithmetic. */
class ReviewTest {
    private static final String INDEX = """
            code: IG
            name: Investment grade
            methodology: fixed-income
            currency: USD
            calendar: USGS
            criteria: {min_par: 250000000, min_term: P1Y, markets: developed, rating: {best: AAA, worst: BBB-}}
            """;

    // March 2023: the cut-off is on the 27th, and the rebalance on the 31st.
    private static final Map<FileKind, String> MARKET = Map.of(
            FileKind.BONDS, """
            id,issuer,sector,currency,country,coupon_type,coupon,issue_date,maturity,amount
            KEPT,A,Banks,USD,US,zero,0,2020-03-27,2033-03-27,1000000000
            ANGEL,B,Retail,USD,US,zero,0,2020-03-27,2028-03-27,500000000
            NEW,C,Retail,USD,KR,zero,0,2023-03-10,2028-03-27,250000000
            SHORT,D,Banks,USD,US,zero,0,2020-05-15,2024-05-15,300000000
            SMALL,E,Banks,USD,US,zero,0,2020-03-27,2033-03-27,249000000
            UNPRICED,F,Banks,USD,US,zero,0,2020-03-27,2033-03-27,400000000
            """,
            FileKind.RATINGS, """
            date,id,agency,rating
            2020-03-27,KEPT,sp,BBB-
            2020-03-27,ANGEL,sp,BBB
            2023-03-15,ANGEL,sp,BB+
            2023-03-10,NEW,sp,AA
            2023-03-29,NEW,sp,A
            2020-03-27,SHORT,sp,A
            2020-03-27,SMALL,sp,BB
            2020-03-27,UNPRICED,sp,A
            """,
            FileKind.PRICES, """
            date,id,bid
            2023-03-27,KEPT,50
            2023-03-27,ANGEL,40
            2023-03-27,NEW,80
            2023-03-27,SHORT,100
            2023-03-27,SMALL,50
            """,
            FileKind.COUNTRIES, """
            scheme,country,classification,published
            imf,KR,emerging,2023-03-20
            """,
            FileKind.MEMBERS, """
            index,id,entered,left,par
            IG,KEPT,2022-01-31,,1000000000
            IG,ANGEL,2022-01-31,,500000000
            IG,SHORT,2022-01-31,,300000000
            """);

    private final Basis basis = basis(INDEX, MARKET, YearMonth.of(2023, 3));
    private final Review review =
            Review.of(basis, basis.rebalance(), basis.rebalance().propose());

    @Test
    void changesAreGroupedByCauseWithTheWeightThatTheyMove() {
        // Before: 500 + 200 + 300 million. After: 500 + 200 + 300 million, with NEW in the place of ANGEL.
        assertThat(review.summary().causes())
                .extracting(Summary.Cause::action, Summary.Cause::name, cause -> Math.round(100 * cause.weight()))
                .containsExactly(tuple(Action.ADD, "New issues", 20L), tuple(Action.DELETE, "Fallen angels", -20L));
        assertThat(review.lines())
                .extracting(ReviewedLine::story)
                .contains("It is new, and first settles on 2023-03-10.");
        assertThat(review.summary().turnover()).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void theIndexIsMeasuredBeforeAndAfterAtTheSamePrices() {
        Profile before = review.summary().before();
        Profile after = review.summary().after();
        double kept = 200 * (Math.pow(100 / 50.0, 1 / 20.0) - 1);
        double angel = 200 * (Math.pow(100 / 40.0, 1 / 10.0) - 1);
        double added = 200 * (Math.pow(100 / 80.0, 1 / 10.0) - 1);

        assertThat(before.marketValue()).isCloseTo(1e9, within(1e-3));
        assertThat(before.yield()).isCloseTo(0.5 * kept + 0.2 * angel, within(1e-6));
        assertThat(after.yield()).isCloseTo(0.5 * kept + 0.2 * added, within(1e-6));
        assertThat(after.duration() - before.duration())
                .isCloseTo(0.2 * (5 / (1 + added / 200) - 5 / (1 + angel / 200)), within(1e-6));
        assertThat(before.ratings()).containsOnlyKeys("A", "BBB", "BB");
        assertThat(after.ratings().get("AA")).isCloseTo(0.2, within(1e-12));
        assertThat(after.sectors().get("Banks")).isCloseTo(0.8, within(1e-12));
        assertThat(after.countries().get("KR")).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void lateNewsAndABondThatOnlyAGapKeepsOutNeedADecision() {
        assertThat(review.lines())
                .filteredOn(line -> !line.concern().isEmpty())
                .extracting(each -> each.line().id(), ReviewedLine::concern)
                .containsExactly(
                        tuple("NEW", Review.LATE_NEWS), tuple("UNPRICED", "Kept out only by a gap in the data"));
    }

    @Test
    void aCappedIssuerIsShownWithTheWeightThatItWouldHaveHad() {
        Basis capped =
                basis(INDEX + "weighting: {scheme: market_value, issuer_cap: 0.4}", MARKET, YearMonth.of(2023, 3));

        assertThat(Review.of(capped, capped.rebalance(), capped.rebalance().propose())
                        .summary()
                        .capped())
                .containsExactly(new Summary.CappedIssuer("A", 0.5, 0.5, 0.4));
    }

    @Test
    void theWatchlistFindsWhatIsOneNotchOrThreeMonthsAway() {
        LocalDate may = LocalDate.of(2023, 5, 31);

        assertThat(Watchlist.of(basis))
                .extracting(Watchlist.Item::kind, Watchlist.Item::subject, Watchlist.Item::due)
                .containsExactly(
                        tuple(Watchlist.Kind.NEAR_EXIT, "KEPT", null),
                        tuple(Watchlist.Kind.ROLLING_OFF, "SHORT", may),
                        tuple(Watchlist.Kind.ROLLING_OFF, "NEW", may),
                        tuple(Watchlist.Kind.COUNTRY_CHANGE, "KR", may));
    }

    @Test
    void anExcludedBondIsToldTheLimitsThatItMisses() {
        assertThat(remedies(basis, "SMALL"))
                .containsExactly(
                        "Its par would have to rise by 1 million, to 250 million.",
                        "Its rating would have to rise 2 notches, from BB to BBB-.");
        assertThat(remedies(basis, "UNPRICED")).containsExactly("It would need a recent price.");
        assertThat(remedies(basis, "KEPT")).isEmpty();
    }

    @Test
    void aBondThatLeftInFebruaryIsLockedOutUntilMay() {
        Basis liquid = basis(
                Objects.requireNonNull(Rulebook.builtIn().files().get(Rulebook.pathOf("USD-LIQUID-IG"))),
                Map.of(
                        FileKind.BONDS,
                                "id,issuer,currency,country,coupon,maturity,amount\nOUT,A,USD,US,4,2033-03-27,2000000000\n",
                        FileKind.RATINGS, "date,id,agency,rating\n2020-03-27,OUT,sp,A\n",
                        FileKind.PRICES, "date,id,bid\n2023-03-27,OUT,100\n",
                        FileKind.MEMBERS,
                                "index,id,entered,left,par\nUSD-LIQUID-IG,OUT,2022-01-31,2023-02-28,2000000000\n"),
                YearMonth.of(2023, 3));

        assertThat(Watchlist.of(liquid))
                .extracting(Watchlist.Item::kind, Watchlist.Item::due, Watchlist.Item::note)
                .containsExactly(
                        tuple(Watchlist.Kind.LOCKOUT_ENDING, LocalDate.of(2023, 5, 31), "It would come back."));
        assertThat(remedies(liquid, "OUT")).singleElement().asString().contains("2023-05-31");
    }

    private static List<String> remedies(Basis basis, String id) {
        Rebalance rebalance = basis.rebalance();
        return Remedies.of(basis, rebalance, rebalance.explain(id).orElseThrow()).stream()
                .map(Remedies.Remedy::sentence)
                .toList();
    }

    private static Basis basis(String yaml, Map<FileKind, String> files, YearMonth month) {
        IndexDefinition index = IndexDefinition.parse("index.yaml", yaml);
        Market market = CleanFile.market(
                new TreeMap<>(files)
                        .entrySet().stream()
                                .map(file -> CleanFile.of(
                                        file.getKey(),
                                        file.getKey().fileName(),
                                        file.getValue().getBytes(UTF_8)))
                                .toList(),
                PriceWindow.ALL);
        Rulebook rulebook = Rulebook.builtIn();
        return new Basis(
                rulebook, index, market, Schedule.of(rulebook, index, market).in(month));
    }
}
