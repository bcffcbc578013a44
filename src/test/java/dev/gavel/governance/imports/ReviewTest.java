package dev.gavel.governance.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.imports.FactsRecorded.Touched;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReviewTest extends ImportFixture {

    @Test
    void aNewMonthsFileShowsNewChangedAndVanishedBonds() {
        load(file("bonds.csv", TERMS.strip() + ",sp\n" + """
                #A,#,NOK,4,2030-06-15,500000000,2019-01-31,A
                #B,#,NOK,5,2035-06-15,500000000,2019-01-31,A
                #C,#,NOK,5,2036-06-15,500000000,2019-01-31,A
                #D,#,NOK,5,2037-06-15,500000000,2019-01-31,A
                """));

        Import next = draft(file("bonds.csv", TERMS.strip() + ",sp\n" + """
                #A,#,NOK,4,2030-06-15,750000000,2019-02-28,A
                #B,#,NOK,5.25,2035-06-15,500000000,2019-02-28,BBB+
                #C,#,NOK,5,2036-06-15,500000000,2019-02-28,A
                #E,#,NOK,3,2029-06-15,300000000,2019-02-28,A
                """));

        assertThat(cases(next, Topic.NEW_BOND)).containsExactly("E >300000000");
        assertThat(cases(next, Topic.AMOUNT_CHANGE)).containsExactly("A 500000000>750000000");
        assertThat(cases(next, Topic.TERMS_CHANGE)).containsExactly("B 5>5.25");
        assertThat(cases(next, Topic.RATING_CHANGE)).containsExactly("B A>BBB+");
        assertThat(cases(next, Topic.VANISHED)).containsExactly("D listed>absent");
        assertThat(next.warnings()).isZero();
        assertThat(bond("E").terms()).as("a draft is not yet a fact").isEmpty();
    }

    @Test
    void aThousandfoldAmountIsSuspiciousEitherWay() {
        load(twoBonds());

        Import next = draft(file("bonds.csv", TERMS + """
                #A,#,NOK,4,2030-06-15,500000000000,2019-02-28
                #B,#,NOK,5,2035-06-15,500000,2019-02-28
                """));

        assertThat(cases(next, Topic.AMOUNT_JUMP)).containsExactly("A 500000000>500000000000", "B 500000000>500000");
    }

    @Test
    void aPriceThatJumpsOrIsZeroIsSuspicious() {
        load(twoBonds(), file("prices.csv", "date,id,bid\n2019-02-01,#A,100\n2019-02-01,#B,100\n"));

        Import next = draft(file("prices.csv", """
                date,id,bid
                2019-02-04,#A,110.5
                2019-02-04,#B,109.5
                2019-02-05,#B,0
                2019-02-06,#B,90
                """));

        assertThat(cases(next, Topic.PRICE_JUMP)).containsExactly("A 100>110.5", "B 109.5>90");
        assertThat(cases(next, Topic.ZERO_PRICE)).containsExactly("B 109.5>0");
    }

    @Test
    void aFileOfHalfTheUsualBondsIsSuspiciousButADayAfterAHistoryIsNot() {
        load(file("prices.csv", "date,id,bid\n" + prices(10, "2019-02-01") + prices(10, "2019-02-04")));

        assertThat(draft(file("prices.csv", "date,id,bid\n" + prices(9, "2019-02-05")))
                        .count(Topic.SMALL_FILE))
                .isZero();
        assertThat(cases(draft(file("prices.csv", "date,id,bid\n" + prices(5, "2019-02-05"))), Topic.SMALL_FILE))
                .singleElement()
                .asString()
                .endsWith(" 10>5");
    }

    @Test
    void anEventIsSuspiciousOnlyIfNoFileHasItsBondOrIssuer() {
        Upload events = file("events.csv", """
                id,issuer,type,announced,effective
                #A,,call,2019-02-01,2019-03-01
                #Z,,call,2019-02-01,2019-03-01
                ,#,default,2019-02-01,2019-02-01
                ,#X,default,2019-02-01,2019-02-01
                """);

        assertThat(cases(draft(twoBonds(), events), Topic.UNKNOWN_SUBJECT)).containsExactly("Z >", "issuer X >");
        load(twoBonds());
        assertThat(cases(draft(events), Topic.UNKNOWN_SUBJECT)).containsExactly("Z >", "issuer X >");
    }

    @Test
    void undatedTermsWarnThatTheyRewriteThePastOrChangeNothing() {
        String undated = "id,issuer,currency,coupon,maturity,amount\n";
        load(twoBonds(), file("more bonds.csv", undated + "#C,#,NOK,4,2030-06-15,500000000\n"));

        Import next = draft(
                file("bonds.csv", undated + "#A,#,NOK,4,2030-06-15,600000000\n#C,#,NOK,4,2030-06-15,700000000\n"));

        assertThat(cases(next, Topic.OUTDATED)).containsExactly("A 2019-01-31>");
        assertThat(cases(next, Topic.UNDATED_CHANGE)).containsExactly("C 500000000>700000000");
    }

    @Test
    void aHistorySentAgainTouchesOnlyWhatItCorrectsOrAdds() {
        String history = "date,name,rate\n2019-02-01,#,2.4\n2019-02-04,#,%s\n";
        load(file("rates.csv", history.formatted("2.45")));

        Import next = draft(file("rates.csv", history.formatted("2.54") + "2019-02-05,#,2.5\n"));

        assertThat(cases(next, Topic.CORRECTION)).containsExactly(" 2.45>2.54");
        assertThat(next.files().get(0).review().touched())
                .containsExactly(new Touched("rates", 2, 1, LocalDate.of(2019, 2, 4), LocalDate.of(2019, 2, 5)));
    }

    @Test
    void repeatingOneOfTwoTapsOnADayIsACorrectionSinceItReplacesBoth() {
        String taps = "id,type,announced,effective,amount\n#A,tap,2019-02-01,2019-02-08,100000000\n";
        load(twoBonds(), file("events.csv", taps + "#A,tap,2019-02-01,2019-02-08,50000000\n"));

        Import next = record(draft(file("events.csv", taps)));

        assertThat(cases(next, Topic.CORRECTION)).containsExactly("A 100000000 and 50000000>100000000");
        assertThat(market(facts.current()).events()).hasSize(1);
    }

    @Test
    void aFileWithFewerColumnsWarnsOfTheTermsThatItBlanks() {
        load(twoBonds());

        Import next = draft(
                file("bonds.csv", "id,issuer,currency,coupon,maturity,as_of\n#A,#,NOK,4,2030-06-15,2019-02-28\n"));

        assertThat(cases(next, Topic.LOST_TERMS)).containsExactly("A given>blank");
    }

    @Test
    void aDowngradeAndItsReversalInOneFileAreBothChanges() {
        String header = "date,id,agency,rating\n";
        load(file("ratings.csv", header + "2019-01-02,#A,sp,A\n"));

        Import next = draft(
                file("ratings.csv", header + "2019-02-01,#A,sp,BBB\n2019-02-01,#A,fitch,A\n2019-03-01,#A,sp,A\n"));

        assertThat(cases(next, Topic.RATING_CHANGE)).containsExactly("A A>BBB", "A BBB>A");
    }

    @Test
    void anEventSentAgainForAnotherDayIsSuspiciousUnlessTheFileKeepsBoth() {
        String header = "id,type,announced,effective,amount\n";
        String march = "#A,sinking_payment,2019-02-01,2019-03-01,50000000\n";
        String april = "#A,sinking_payment,2019-02-01,2019-04-01,50000000\n";
        load(twoBonds(), file("events.csv", header + march));

        assertThat(cases(draft(file("events.csv", header + april)), Topic.MOVED_EVENT))
                .containsExactly("A 2019-03-01>2019-04-01");
        assertThat(draft(file("events.csv", header + march + april)).warnings()).isZero();
    }

    @Test
    void aPriceFromTheFutureIsSuspicious() {
        LocalDate today = LocalDate.now(clock);

        Import next = draft(file("prices.csv", "date,id,bid\n" + today + ",#A,99\n" + today.plusDays(2) + ",#A,98\n"));

        assertThat(cases(next, Topic.FUTURE_DATE)).containsExactly("A >98");
    }

    private static String prices(int bonds, String day) {
        return IntStream.range(0, bonds)
                .mapToObj(n -> day + ",#P" + n + ",100\n")
                .collect(Collectors.joining());
    }
}
