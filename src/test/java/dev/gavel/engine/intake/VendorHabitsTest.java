package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.intake.Mapping.Setting;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Small files in the shapes that publishers use. The identifiers are public; the terms are invented. */
class VendorHabitsTest {
    private static final String HOLDINGS = """
            Example Bond Fund
            Fund Holdings as of,"Nov 14, 2023"
            Inception Date,"Aug 18, 2002"

            Name,Asset Class,Par Value,CUSIP,ISIN,Price,Location,Currency,Market Currency,Maturity,Coupon (%),Effective Date
            ACME CORP MTN,Fixed Income,"75,310.00",3.78E+07,US0378331005,92.74,Korea (South),USD,EUR,"Feb 01, 2046",4.9,"May 13, 2019"
            BOLT INC,Fixed Income,"1,000.00",17275R102,-,99-16+,United States,USD,USD,"Feb 01, 2036",4.7,"May 13, 2019"
            USD CASH,Cash,"70,357.00",-,-,100,United States,USD,USD,-,0,"Jan 01, 1989"

            "Holdings are subject to change, without notice."
            X123/S-456
            """;

    @Test
    void aFundsHoldingsGiveItsBondsAndNotItsCashOrItsOwnPar() {
        Converted bonds = Converted.of(FileKind.BONDS, HOLDINGS);

        assertThat(bonds.clean())
                .startsWith("id,name,issuer,currency,country,coupon,maturity,as_of,price,asset class,par value,cusip,")
                .contains("17275R102,BOLT INC,BOLT INC,USD,US,4.7,2036-02-01,2023-11-14,99.515625,")
                .contains(
                        "US0378331005,ACME CORP MTN,ACME CORP,EUR,KR,4.9,2046-02-01,2023-11-14,92.74,Fixed Income,75310.00,037833100,");
        assertThat(bonds.report().rows()).isEqualTo(2);
        assertThat(bonds.report().linesSetAside()).isEqualTo(3);
    }

    @Test
    void aFundsPricesAreDatedByItsTitle() {
        assertThat(Converted.of(FileKind.PRICES, HOLDINGS).column("date")).containsExactly("2023-11-14", "2023-11-14");
    }

    @Test
    void convertingACleanFileChangesNothing() {
        String clean = Converted.of(FileKind.BONDS, HOLDINGS).clean();

        assertThat(Converted.of(FileKind.BONDS, clean).clean()).isEqualTo(clean);
    }

    @Test
    void bondsWithoutIdentifiersGetOneMadeAndTheUserIsTold() {
        Converted bonds = Converted.of(
                FileKind.BONDS,
                "Name,Ccy,Coupon,Maturity\nTREASURY BOND (2OLD),USD,3.63,2053-02-15\nUS DOLLAR,USD,0,-\n");

        assertThat(bonds.column("id")).containsExactly("TREASURY BOND 3.63 2053-02-15");
        assertThat(bonds.assumptions()).anyMatch(note -> note.contains("no identifiers"));
    }

    @Test
    void aTerminalsWordsBecomeTerms() {
        Converted bonds = Converted.of(
                FileKind.BONDS, """
                Bond ID,Ticker,Crncy,Cpn,Cpn Typ,Maturity,Mty Type,Payment Rank,Convertible,RTG_SP
                B1,ACME 4 1/2 PERP,USD,4.5,VARIABLE,#N/A Field Not Applicable,PERP/CALL,Jr Subordinated,N,BBB- *-
                B2,BOLT,USD,floater,,12/31/2030,AT MATURITY,Sr Unsecured,Y,#N/A N/A
                """, Mapping.NONE.with(Setting.WORD, "coupon_type:Variable", "fixed_to_fixed"));

        assertThat(bonds.clean())
                .contains(
                        "B1,ACME,USD,fixed_to_fixed,4.5,,subordinated,callable;perpetual,BBB-,",
                        "B2,BOLT,USD,floating,,2030-12-31,senior,convertible,,");
    }

    @Test
    void aDebtOfficesListGivesCouponsFromNamesAndAmountsFromItsHeader() {
        Converted gilts = Converted.of(
                FileKind.BONDS,
                """
                Gilt Name,ISIN Code,Redemption Date,"Total Amount in Issue
                (£ million nominal)"
                Ultra-Short
                2¾% Treasury Gilt 2024,GB00BHBFH458,07-Sep-2024,"35,806.004"
                0 1/8% Treasury Gilt 2024,GB00BMGR2791,31-Jan-2024,"35,551.058"
                """,
                Mapping.NONE.with(Setting.SET, "issuer", "UKT").with(Setting.SET, "currency", "GBP"));

        assertThat(gilts.column("coupon")).containsExactly("2.75", "0.125");
        assertThat(gilts.column("amount")).containsExactly("35806004000", "35551058000");
    }

    @Test
    void anAmountInAnotherCurrencyThanTheBondsIsABadRow() {
        String file =
                "Bond ID,Issuer,Principal Currency,Coupon,Maturity,Amount Outstanding (USD)\nB1,A,JPY,1,2030-01-15,650000000\n";

        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, file).clean())
                .hasMessageContaining("is in USD, and the bond in JPY");
    }

    @Test
    void ratingsInAColumnAnAgencyBecomeARowEach() {
        assertThat(Converted.of(
                                FileKind.RATINGS,
                                "ISIN,S&P,Moody's,Fitch\nUS0378331005,AA+u,(P)Baa2,WD\n",
                                Mapping.NONE.with(Setting.SET, "date", "2024-03-05"))
                        .clean())
                .isEqualTo("""
                        date,id,agency,rating
                        2024-03-05,US0378331005,fitch,NR
                        2024-03-05,US0378331005,moodys,Baa2
                        2024-03-05,US0378331005,sp,AA+
                        """);
    }

    @Test
    void aStatisticsOfficesSeriesAreNamedByTheirHeadersAndSortedByDate() {
        assertThat(Converted.of(
                                FileKind.RATES,
                                "DATE,SOFR,DTB3\n2024-01-03,5.39,ND\n2024-01-02,5.4,5.22\n2024-01-01,.,.\n")
                        .clean())
                .isEqualTo("date,name,rate\n2024-01-02,DTB3,5.22\n2024-01-02,SOFR,5.4\n2024-01-03,SOFR,5.39\n");
    }

    @Test
    void aFileWithNoHeaderIsMappedByColumnNumber() {
        String file = "912810EM6,MARKET BASED BOND,151.125\n912810EN4,MARKET BASED BOND,155.40625\n";
        Mapping mapping = Mapping.NONE
                .with(Setting.MAP, "id", "1")
                .with(Setting.MAP, "bid", "3")
                .with(Setting.SET, "date", "2012-12-14");

        assertThatThrownBy(() -> Converted.of(FileKind.PRICES, file)).hasMessageContaining("no header line");
        assertThat(Converted.of(FileKind.PRICES, file, mapping).column("bid")).containsExactly("151.125", "155.40625");
    }

    @Test
    void aMistypedOrRoundedIdentifierIsABadRow() {
        Converted prices = Converted.of(
                FileKind.PRICES,
                "Date,CUSIP,Bid\n2024-03-05,037833101,99\n2024-03-05,9.13E+08,99\n2024-03-05,37833100,99\n");

        assertThat(prices.report().errors())
                .satisfiesExactly(
                        error -> assertThat(error)
                                .contains("line 2, column CUSIP: '037833101' fails the CUSIP check digit"),
                        error -> assertThat(error).contains("line 3", "Excel rounded"));
        assertThat(prices.csv()).endsWith("2024-03-05,037833100,99\n");
    }

    @Test
    void theKindOfAFileIsGuessedFromItsHeaders() {
        Map<String, FileKind> kinds = Map.of(
                HOLDINGS,
                FileKind.BONDS,
                "observation_date,SOFR\n2024-01-02,5.4\n",
                FileKind.RATES,
                "Date,ISIN,Price\n2024-01-02,US0378331005,99\n",
                FileKind.PRICES,
                "Date,ISIN,Agency,Rating\n2024-01-02,US0378331005,sp,A\n",
                FileKind.RATINGS,
                "ISIN,S&P,Moody's,Fitch\nUS0378331005,A,A2,A\n",
                FileKind.RATINGS,
                "date,commodity,contract,price\n2024-01-02,CL,2024-03,70\n",
                FileKind.FUTURES);

        kinds.forEach((text, kind) -> assertThat(FileKind.guess(InputFile.of("export.csv", text.getBytes(UTF_8))))
                .as(text)
                .isEqualTo(kind));
    }

    @Test
    void aTickerThatSpellsAMissingValueIsStillATicker() {
        assertThat(Converted.of(FileKind.BONDS, "Bond ID,Ticker,Amt Out\nB1,NAT,NaN\nB2,NA,NA\n")
                        .clean())
                .isEqualTo("id,issuer,amount\nB1,NAT,\nB2,NA,\n");
    }

    @Test
    void anAgencyIsKnownByItsCompanysNameAndALookalikeIsPointedOut() {
        Converted ratings = Converted.of(FileKind.RATINGS, """
                date,id,agency,rating
                2024-03-01,A,Standard & Poor's Ratings Services,BB+
                2024-03-01,B,"Moody's Investors Service, Inc.",Ba1
                2024-03-01,C,Fitch Ratings Ireland Limited,BB+
                2024-03-01,D,S&P Global Ratings Europe Limited,BB+
                2024-03-01,E,Moody's Local,AA
                2024-03-01,F,DBRS,AA
                """);

        assertThat(ratings.column("agency")).containsExactly("sp", "moodys", "fitch", "sp", "moody's local", "dbrs");
        assertThat(ratings.report().warnings()).singleElement().asString().contains("line 6", "local agency");
    }

    @Test
    void aFullCallIsOfTheWholeBondAndAPartialOneNeverIs() {
        Converted events = Converted.of(FileKind.EVENTS, """
                ID,Event Type,Notice Date,Effective Date,Amount
                A,Full Call,2024-03-01,2024-04-15,750000000
                B,Partial Call,2024-03-01,2024-04-15,250000000
                C,Partial Call,2024-03-01,2024-04-15,
                D,Call,2024-03-01,2024-04-15,0
                """);

        assertThat(events.csv())
                .contains("A,call,2024-03-01,2024-04-15,\n", "B,call,2024-03-01,2024-04-15,250000000\n");
        assertThat(events.report().errors()).singleElement().asString().contains("line 4", "partial call");
        assertThat(events.report().warnings()).singleElement().asString().contains("line 5", "calls none");
    }

    @Test
    void anAmountUnderAnUnknownHeaderDoesNotMakeACallOfTheWholeBond() {
        String calls =
                "ID,Event Type,Notice Date,Effective Date,Called Amount\nA,Call,2024-03-01,2024-04-15,250000000\n";

        assertThatThrownBy(() -> Converted.of(FileKind.EVENTS, calls))
                .hasMessageContaining("--map amount=\"Called Amount\"");
        assertThat(Converted.of(FileKind.EVENTS, calls, Mapping.NONE.with(Setting.MAP, "amount", "Called Amount"))
                        .column("amount"))
                .containsExactly("250000000");
        assertThat(Converted.of(FileKind.EVENTS, calls, Mapping.NONE.with(Setting.MAP, "amount", ""))
                        .clean())
                .startsWith("id,type,announced,effective,called amount\n");
    }

    @Test
    void amountsInUnitsUnderAHeaderInMillionsAreAskedAbout() {
        String bonds = "ID,Ticker,Ccy,Cpn,Maturity,Amt Out (mm)\nA,ACME,USD,5,2030-06-15,750000000\n";

        assertThatThrownBy(() -> Converted.of(FileKind.BONDS, bonds))
                .hasMessageContaining("--scale amount=1 or --scale amount=1000000");
    }

    @Test
    void aDirtyPriceOrAYieldIsNotTakenForTheBid() {
        Converted prices = Converted.of(
                FileKind.PRICES, "Price Date,ID,Bid (Yield),Price (dirty),Last\n2024-03-28,A,5.1,101.2,99.5\n");

        assertThat(prices.column("bid")).containsExactly("99.5");
    }
}
