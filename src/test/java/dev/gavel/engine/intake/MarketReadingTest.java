package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Countries;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceKind;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Rating;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarketReadingTest {
    private static final LocalDate DAY = LocalDate.of(2024, 3, 5);
    private static final String BONDS = "id,issuer,currency,coupon,maturity\nB1,ACME,USD,5,2030-01-15\n";
    private static final String EVENTS = "id,type,announced,effective,amount,ref,withdrawn\n";

    @TempDir
    Path folder;

    @Test
    void absentColumnsTakeTheirDefaults() throws IOException {
        Market market = read(Map.of("bonds.csv", """
                id,issuer,issuer_type,currency,country,country_risk,coupon,maturity,Desk
                007,UST,sovereign,USD,US,,5,2030-01-15,Rates
                B2,ACME,,USD,KY,CN,5,2030-01-15,
                """)).market();

        Bond treasury = market.dossier("007").termsOn(DAY);
        Bond corporate = market.dossier("B2").termsOn(DAY);
        assertThat(treasury.coupon())
                .isEqualTo(new Coupon(CouponType.FIXED, 5, 2, DayCount.ACT_ACT, null, 0, null, null));
        assertThat(treasury.attributes()).isEqualTo(Map.of("desk", "Rates"));
        assertThat(corporate.coupon().dayCount()).isEqualTo(DayCount.THIRTY_360);
        assertThat(corporate.countries()).isEqualTo(new Countries("KY", "KY", "CN", null));
        assertThat(corporate.amount()).isNull();
        assertThat(corporate.callPrice()).isEqualTo(100);
    }

    @Test
    void aSnapshotCarriesAPriceAndRatingsOfItsDate() throws IOException {
        Dossier bond = read(Map.of(
                        "bonds.csv",
                        "id,issuer,currency,coupon,maturity,as_of,price,sp,moodys\nB1,A,USD,5,2030-01-15,2024-03-05,99.5,BBB- *-,\n"))
                .market()
                .dossier("B1");

        assertThat(bond.quotes()).containsExactly(new Quote(DAY, 99.5, null));
        assertThat(bond.ratings()).containsExactly(new Rating(DAY, "sp", "BBB-", false));
    }

    @Test
    void aShortTermRatingDoesNotReplaceTheLongTermOne() throws IOException {
        DataFolder data = read(
                Map.of(
                        "bonds.csv",
                        BONDS,
                        "ratings.csv",
                        "date,id,agency,rating,term\n2024-03-05,B1,S&P,BB+,\n2024-03-05,B1,sp,B,short\n2024-03-05,B1,fitch,F3,\n"));

        assertThat(data.market().dossier("B1").ratingsOn(DAY))
                .extracting(Rating::score)
                .containsExactlyInAnyOrder(11, 0, 0);
        assertThat(data.warnings()).isEmpty();
    }

    @Test
    void anEvaluatedPriceIsUsedBeforeATradeOfTheSameDay() throws IOException {
        Market market = read(Map.of(
                        "Prices.TSV",
                        "date\tid\tbid\tkind\tsource\n2024-03-05\tB1\t99\tevaluated\tV\n2024-03-05\tB1\t98\ttrade\tT\n"))
                .market();

        assertThat(market.dossier("B1").quoteOn(DAY, false))
                .isEqualTo(new Quote(DAY, 99, null, PriceKind.EVALUATED, "V", Map.of()));
    }

    @Test
    void theProblemsOfAllFilesAreListedTogether() {
        assertThatThrownBy(() -> read(Map.of(
                        "bonds.csv", "id,name,currency,coupon,maturity\nB1,Acme,USD,5,2030-01-15\n",
                        "prices.csv", "date,id,bid\n2024-03-05,B1,x\n",
                        "events.csv",
                                "country,type,announced,effective,detail\nRU,sanction,2024-03-05,2024-03-05,ban\n")))
                .hasMessageContainingAll(
                        "bonds.csv line 1 has no column issuer",
                        "prices.csv line 2, column bid: 'x'",
                        "events.csv line 2, column detail: 'ban'");
    }

    @Test
    void aFileThatWasMeantToCountIsNotPassedOverInSilence() throws IOException {
        assertThat(read(Map.of(
                                "bonds.csv",
                                BONDS,
                                "rating.csv",
                                "",
                                "events.csv",
                                EVENTS + "B9,call,2024-03-05,2024-04-05,,,\n"))
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("rating.csv was not read", "ratings.csv"),
                        warning -> assertThat(warning).contains("B9"));
        assertThat(read(Map.of("bonds.txt", BONDS)).warnings())
                .contains("bonds.txt was not read, since there is bonds.csv");
        assertThatThrownBy(() -> read(Map.of("rates.txt", "", "rates.tsv", "")))
                .hasMessageContaining("both rates.tsv and rates.txt");
    }

    @Test
    void ratingsUnderOtherIdentifiersThanTheBondsArePointedOut() throws IOException {
        assertThat(read(Map.of("bonds.csv", BONDS, "ratings.csv", "date,id,agency,rating\n2024-03-05,X1,sp,A\n"))
                        .warnings())
                .containsExactly("No rating names any of the bonds or their issuers");
    }

    @Test
    void aZipOfFilesIsADataFolder() throws IOException {
        Path zip = Files.write(
                folder.resolve("march.zip"),
                FormatsTest.zip(Map.of(
                        "march/bonds.csv",
                        BONDS.getBytes(UTF_8),
                        "march/holidays.csv",
                        "calendar,date\nUSGS,2024-03-05\n".getBytes(UTF_8))));

        assertThat(DataFolder.read(zip, PriceWindow.ALL).kinds()).containsExactly(FileKind.BONDS, FileKind.HOLIDAYS);
        assertThat(DataFolder.read(zip, PriceWindow.ALL).market().holidays())
                .containsExactly(new Holiday("USGS", DAY, false));
    }

    @Test
    void aLaterFileSupersedesAnEarlierOne() {
        Market market = CleanFile.market(
                List.of(clean(FileKind.BONDS, BONDS), clean(FileKind.BONDS, BONDS.replace(",5,", ",6,"))),
                PriceWindow.ALL);

        assertThat(market.dossier("B1").terms())
                .singleElement()
                .extracting(bond -> bond.coupon().rate())
                .isEqualTo(6.0);
    }

    @Test
    void aLaterFileRepeatsCorrectsOrWithdrawsEvents() {
        String twoTaps = "B1,tap,2024-03-01,2024-03-05,100,,\nB1,tap,2024-03-01,2024-03-05,200,,\n";

        assertThat(amounts(twoTaps)).containsExactly("100", "200");
        assertThat(amounts(twoTaps, twoTaps)).containsExactly("100", "200");
        assertThat(amounts(twoTaps, "B1,tap,2024-03-02,2024-03-05,250,,\n")).containsExactly("250");
        assertThat(amounts(twoTaps, "B1,tap,2024-03-02,2024-03-06,250,,\n")).containsExactly("100", "200", "250");
        assertThat(amounts(twoTaps, "B1,tap,2024-03-01,2024-03-05,,,true\n")).isEmpty();
        assertThat(amounts("B1,tap,2024-03-01,2024-03-05,100,T1,\n", "B1,tap,2024-03-01,2024-03-09,150,T1,\n"))
                .containsExactly("150");
    }

    @Test
    void aHistoryTooLongForMemoryIsStillSorted() {
        var file = new StringBuilder("date,id,bid\n");
        for (int day = 99; day >= 0; day--) {
            for (int bond = 999; bond >= 0; bond--) {
                file.append(DAY.plusDays(day)).append(",B").append(1_000 + bond).append(",99.5\n");
            }
        }

        assertThat(Converted.of(FileKind.PRICES, file.toString())
                        .clean()
                        .lines()
                        .skip(1)
                        .toList())
                .hasSize(100_000)
                .isSorted();
    }

    @Test
    void aSmallTableReportsItsOwnRulesWithThePlace() {
        Layout layout = Layout.of("overrides", Column.text("id").required(), Column.number("par"));
        InputFile file = InputFile.of("overrides.csv", "ID;Par\nB1;1,5\nB2;0\nB3;x\n".getBytes(UTF_8));

        assertThatThrownBy(() -> Tables.read(
                        file,
                        layout,
                        row -> {
                            if (row.number("par") == 0) {
                                row.reject("par", "is zero");
                            }
                            return row;
                        },
                        warning -> {}))
                .hasMessageContainingAll("line 3, column Par: '0' is zero", "line 4, column Par: 'x'");
    }

    private static List<String> amounts(String... files) {
        return CleanFile.market(
                        Stream.of(files)
                                .map(rows -> clean(FileKind.EVENTS, EVENTS + rows))
                                .toList(),
                        PriceWindow.ALL)
                .events()
                .stream()
                .map(event -> event.amount().toPlainString())
                .toList();
    }

    private static CleanFile clean(FileKind kind, String text) {
        return CleanFile.of(kind, kind.fileName(), text.getBytes(UTF_8));
    }

    private DataFolder read(Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return DataFolder.read(folder, PriceWindow.ALL);
    }
}
