package dev.gavel.governance.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.proposals.OverrideKind;
import dev.gavel.governance.publishing.Disruption.Kind;
import dev.gavel.governance.publishing.HeldValue.State;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

class PublishingTest extends ServiceTest {
    private static final Offset<Double> EXACTLY = within(1e-9);

    @Autowired
    private ApplicationContext beans;

    @Autowired
    private Editions editions;

    @Autowired
    private Holds holds;

    @Autowired
    private Publisher publisher;

    @Autowired
    private Rulebooks rulebooks;

    @Test
    void theDailyJobCatchesUpAsFarAsPricesHaveArrivedAndRunningItTwiceChangesNothing() {
        LiveIndex index = new LiveIndex(beans, unique("DAILY"));
        index.at("2019-03-06T09:00");
        index.prices("2019-03-01", 101, 100);
        index.load("prices.csv", "date,id,bid\n2019-03-04," + index.utility + ",98");
        index.prices("2019-03-06", 101, 98);
        index.at("2019-03-06T22:30");
        runDailyJob(index);

        assertThat(editions.since(index.code, LocalDate.EPOCH))
                .extracting(edition -> edition.day() + " " + (float) edition.headline())
                .containsExactly("2019-02-28 100.0", "2019-03-01 100.5", "2019-03-04 99.5");
        assertThat(beans.getBean(Stoppages.class).all())
                .containsEntry(index.code, "No prices have arrived for 2019-03-05.");
        assertThat(index.on("2019-02-28").files()).containsOnlyKeys("index", "constituents", "components", "xref");
        assertThat(index.on("2019-03-04").notes())
                .containsExactly("No price for " + index.bank + ": the previous close is used.");
        assertThat(index.file("2019-02-28", "index")).doesNotContain("SECTOR-BANKS");
        assertThat(index.file("2019-03-01", "index"))
                .contains(index.code + ".SECTOR-BANKS,Two bonds: Banks,USD,2019-02-28,final,101,");
        index.assertReplays(index.on("2019-03-04"));

        List<Edition> before = editions.since(index.code, LocalDate.EPOCH);
        int logged = beans.getBean(AuditTrail.class)
                .about(Editions.pageOf(index.code))
                .size();
        runDailyJob(index);
        assertThat(editions.since(index.code, LocalDate.EPOCH)).isEqualTo(before);
        assertThat(beans.getBean(AuditTrail.class).about(Editions.pageOf(index.code)))
                .hasSize(logged);

        index.publish("2019-03-05");
        assertThat(index.on("2019-03-05").headline()).isCloseTo(99.5, EXACTLY);
        assertThat(beans.getBean(Stoppages.class).all()).doesNotContainKey(index.code);
    }

    @Test
    void levelsWaitForAnUnapprovedRebalanceAndThenRunOnUnbrokenForMonths() {
        LiveIndex index = new LiveIndex(beans, unique("MONTHS"));
        index.prices("2019-03-25", 104, 100);
        Publisher.Outcome stopped = index.close("2019-04-01", 104, 100);
        assertThat(stopped.waiting()).contains("The rebalance of 2019-03-29 has not been approved");
        assertThat(editions.last(index.code).orElseThrow().day()).isEqualTo("2019-03-29");

        index.rebalance("2019-03");
        index.at("2019-07-01T08:00");
        for (String reference : List.of("2019-04-24", "2019-05-24", "2019-06-24")) {
            index.prices(reference, 106, 101);
            index.rebalance(reference.substring(0, 7));
        }
        index.publish("2019-06-20");
        index.close("2019-07-01", 108, 102);

        Edition july = index.on("2019-07-01");
        assertThat(july.headline()).isCloseTo(105, EXACTLY);
        assertThat(july.levels().get(1).headline()).isCloseTo(108, EXACTLY);
        assertThat(july.levels().get(1).seriesStart()).isEqualTo("2019-02-28");
        assertThat(index.on("2019-03-31").files()).containsKey("components");
        index.assertReplays(july);
    }

    @Test
    void anAnnouncedRebalanceIsTheForwardsFileAndDoesNotTakeEffectIfItIsPostponed() {
        LiveIndex index = new LiveIndex(beans, unique("FORWARD"));
        index.at("2019-03-26T09:00");
        index.prices("2019-03-25", 100, 100);
        index.load("events.csv", "id,type,announced,effective\n" + index.bank + ",call,2019-03-20,2019-04-15");
        index.rebalance("2019-03");
        index.close("2019-03-26", 100, 99);
        assertThat(index.on("2019-03-25").files()).doesNotContainKey("forwards");
        assertThat(index.file("2019-03-26", "forwards")).contains(index.utility).doesNotContain(index.bank);

        index.override(OverrideKind.MOVE_REBALANCE, "2019-03-29", "2019-04-03", "2019-03-26", "2019-04-03");
        index.close("2019-04-01", 100, 99);
        assertThat(index.file("2019-04-01", "constituents")).contains(index.bank);
    }

    @Test
    void aPricePastItsThresholdIsHeldUntilItReturnsOrIsConfirmed() {
        LiveIndex index = new LiveIndex(beans, unique("SPIKE"));
        index.close("2019-03-01", 10, 100);
        assertThat(index.on("2019-03-01").headline()).isCloseTo(100, EXACTLY);
        assertThat(index.file("2019-03-01", "constituents")).contains("held at the last accepted price");
        index.assertReplays(index.on("2019-03-01"));
        index.close("2019-03-04", 99, 100);
        assertThat(lastHold(index).state()).isEqualTo(State.RETURNED);

        index.close("2019-03-05", 75, 109);
        HeldValue hold = lastHold(index);
        assertThat(hold.explanation()).contains("24.24%", "20%");
        assertThat(index.on("2019-03-05").headline()).isCloseTo(104, EXACTLY);
        assertThatThrownBy(() -> publisher.confirm(index.analyst, hold.id(), 10, "Checked"))
                .isInstanceOf(Conflict.class);
        as(index.analyst)
                .post("/api/v1" + hold.page() + "/confirm", Map.of("suspect", 75, "reason", "Traded there"))
                .expect(200);
        index.close("2019-03-06", 76, 126);
        assertThat(index.on("2019-03-06").headline()).isCloseTo(101, EXACTLY);
        assertThat(beans.getBean(AuditTrail.class).about(hold.page()))
                .extracting(entry -> entry.kind())
                .containsExactly("hold.opened", "hold.confirmed");
    }

    @Test
    void aBondDoesNotOpenAtASuspectPriceUnlessThatIsConfirmed() {
        LiveIndex index = new LiveIndex(beans, unique("ENTRY"));
        String added = index.code + "-C";
        index.at("2019-04-01T08:00");
        index.load(
                "bonds.csv",
                "id,issuer,currency,coupon,maturity,amount\n%s,%s,USD,0,2030-01-15,1000000000"
                        .formatted(added, index.code));
        index.prices("2019-03-25", 100, 100);
        index.load(
                "prices.csv",
                "date,id,bid\n2019-03-25,%s,100\n2019-03-29,%1$s,50\n2019-04-02,%1$s,51".formatted(added));
        index.rebalance("2019-03");
        index.close("2019-04-01", 102, 102);
        assertThat(index.on("2019-04-01").headline()).isCloseTo(101, EXACTLY);

        publisher.confirm(index.analyst, lastHold(index).id(), 50, "It fell before it joined");
        index.close("2019-04-02", 102, 102);
        assertThat(index.on("2019-04-02").headline()).isCloseTo(102, EXACTLY);
    }

    @Test
    void aProposalSaysThatItIsWeighedAtAPriceOnHoldUntilThatIsConfirmed() {
        LiveIndex index = new LiveIndex(beans, unique("DOUBT"));
        index.close("2019-03-01", 10, 100);
        index.close("2019-03-04", 10, 100);
        String page = "/proposals/" + index.propose("2019-03");
        assertThat(as(index.analyst).get(page).expect(200).text()).contains("1 price on hold");

        publisher.confirm(index.analyst, lastHold(index).id(), 10, "Traded there");
        assertThat(as(index.analyst).get(page).expect(200).text()).doesNotContain("on hold");
    }

    @Test
    void aHeldLevelGoesOutAgainOnceItIsConfirmed() {
        LiveIndex index = new LiveIndex(beans, unique("JUMP"));
        index.close("2019-03-01", 101, 101);
        index.close("2019-03-04", 110, 110);
        index.close("2019-03-05", 111, 111);
        Edition held = index.on("2019-03-05");
        assertThat(held.held()).isTrue();
        assertThat(held.levels()).allSatisfy(mark -> assertThat(mark.headline()).isCloseTo(101, EXACTLY));
        index.assertReplays(held);

        HeldValue hold = lastHold(index);
        publisher.confirm(index.analyst, hold.id(), hold.suspect(), "The market did rally");
        assertThat(index.on("2019-03-04").headline()).isCloseTo(110, EXACTLY);
        assertThat(editions.versions(index.code, held.day()))
                .extracting(Edition::status)
                .containsExactly("restated", "held");
        index.assertReplays(index.on("2019-03-05"));
    }

    @Test
    void aClosedDayHasNoLevelAndTheCommitteeCanWithholdOrDelayAnother() {
        LiveIndex index = new LiveIndex(beans, unique("CLOSED"), unique("CAL"));
        index.publish("2019-02-28");
        raise(index, Kind.FULL_CLOSURE, "2019-03-01", null);
        carry(raise(index, Kind.WITHHOLD, "2019-03-04", null));
        carry(raise(index, Kind.DELAY, "2019-03-06", LocalTime.of(23, 30)));
        index.prices("2019-03-04", 103, 103);
        index.prices("2019-03-05", 102, 100);

        assertThat(index.close("2019-03-06", 102, 102).waiting()).contains("delayed");
        assertThat(editions.since(index.code, LocalDate.EPOCH))
                .extracting(edition -> edition.day().toString())
                .containsExactly("2019-02-28", "2019-03-05");
        assertThat(index.file("2019-03-05", "index")).contains(",final,101,101,100,0.01");
        index.at("2019-03-06T23:31");
        assertThat(index.publish("2019-03-06").editions()).hasSize(1);

        raise(index, Kind.EARLY_CLOSURE, "2019-03-07", LocalTime.of(14, 0));
        index.at("2019-03-07T14:01");
        assertThat(beans.getBean(DailyJob.class).lastClosed(rulebooks.index(index.code)))
                .isEqualTo("2019-03-07");
    }

    @Test
    void intradayLevelsFollowPostedPricesWithTheSameHoldsAndLeaveTheCloseAlone() {
        LiveIndex index = new LiveIndex(beans, unique("LIVE"));
        index.close("2019-03-01", 100, 102);
        index.at("2019-03-04T15:00");
        assertThat(tick(index, index.bank, 101)).isCloseTo(101.5, EXACTLY);
        assertThat(tick(index, index.bank, 79)).isCloseTo(101.5, EXACTLY);

        HeldValue price = lastHold(index);
        publisher.confirm(index.analyst, price.id(), 79, "Traded there");
        assertThat(tick(index, index.utility, 102)).isCloseTo(101.5, EXACTLY);
        HeldValue level = lastHold(index);
        assertThat(level.suspect()).isCloseTo(90.5, EXACTLY);
        publisher.confirm(index.analyst, level.id(), level.suspect(), "It follows from the price");
        assertThat(tick(index, index.utility, 103)).isCloseTo(91, EXACTLY);

        index.close("2019-03-04", 100, 100);
        assertThat(index.on("2019-03-04").headline()).isCloseTo(100, EXACTLY);
        assertThat(as(index.analyst)
                        .post("/api/v1/intraday/prices", Map.of("prices", List.of(Map.of("id", "X", "price", 0))))
                        .expect(400)
                        .text())
                .contains("prices[0]");
    }

    @Test
    void anIndexCanBeBuiltOnAChildAndFollowsItsRestatement() {
        LiveIndex index = new LiveIndex(beans, unique("PARENT"));
        String inverse = index.code + "-INV";
        index.close("2019-03-01", 100, 100);
        index.define("""
                code: %s
                methodology: derived
                calendar: USGS
                derived: {type: leveraged, underlying: %s.SECTOR-BANKS, factor: -1}
                """.formatted(inverse, index.code));
        beans.getBean(Launches.class).launch(index.analyst, inverse, LocalDate.parse("2019-03-01"));
        index.close("2019-03-04", 102, 100);
        publisher.publishPriced(index.analyst, inverse, LocalDate.parse("2019-03-04"));
        assertThat(editions.last(inverse).orElseThrow().headline()).isCloseTo(98, EXACTLY);
        index.assertReplays(editions.last(inverse).orElseThrow());

        index.at("2019-03-05T09:00");
        index.prices("2019-03-04", 103, 100);
        assertThat(beans.getBean(Press.class)
                        .preview(index.code, LocalDate.parse("2019-03-04"), clock.instant())
                        .get(inverse))
                .singleElement()
                .satisfies(close -> assertThat(close.marks().get(0).headline()).isCloseTo(97, EXACTLY));
    }

    @Test
    void aLevelChangedBehindTheServicesBackIsFound() {
        LiveIndex index = new LiveIndex(beans, unique("TAMPER"));
        index.close("2019-03-01", 101, 100);
        PublicationCheck check = beans.getBean(PublicationCheck.class);
        assertThat(check.problems()).isEmpty();
        tampering(() -> {
            jdbc.sql(
                            "update publication set marks = jsonb_set(marks, '{0,level,values,TOTAL_RETURN}', '99') where index_code = ?")
                    .param(index.code)
                    .update();
            assertThat(check.problems()).hasSize(2).allMatch(problem -> problem.contains(index.code));
        });
    }

    @Test
    void soIsAnyOtherMeasureOrAChildsLevel() {
        LiveIndex index = new LiveIndex(beans, unique("TAMPER"));
        index.close("2019-03-01", 101, 100);
        for (String path : List.of("{0,level,values,PRICE_RETURN}", "{1,level,values,TOTAL_RETURN}")) {
            tampering(() -> {
                jdbc.sql(
                                "update publication set marks = jsonb_set(marks, ?::text[], '99') where index_code = ? and day = '2019-03-01'")
                        .params(path, index.code)
                        .update();
                assertThat(beans.getBean(PublicationCheck.class).problems())
                        .singleElement()
                        .asString()
                        .contains(index.code, "not those of its index file");
            });
        }
    }

    @Test
    void anIndexStopsWaitingForADayThatTurnsOutToBeClosed() {
        LiveIndex index = new LiveIndex(beans, unique("STORM"), unique("CAL"));
        index.at("2019-03-01T22:30");
        runDailyJob(index);
        assertThat(beans.getBean(Stoppages.class).all()).containsKey(index.code);

        raise(index, Kind.FULL_CLOSURE, "2019-03-01", null);
        runDailyJob(index);
        assertThat(beans.getBean(Stoppages.class).all()).doesNotContainKey(index.code);
    }

    private void runDailyJob(LiveIndex index) {
        beans.getBean(DailyJob.class).run(rulebooks.index(index.code));
    }

    private HeldValue lastHold(LiveIndex index) {
        return holds.search(index.code, false, Paging.FIRST).items().get(0);
    }

    private Disruption raise(LiveIndex index, Kind kind, String day, LocalTime time) {
        return beans.getBean(DisruptionDesk.class)
                .raise(
                        index.analyst,
                        index.code,
                        new DisruptionDesk.Request(kind, LocalDate.parse(day), time, null, "A storm"));
    }

    private void carry(Disruption disruption) {
        beans.getBean(CommitteeFixture.class)
                .carry(beans.getBean(Motions.class)
                        .latest("disruption", Long.toString(disruption.id()))
                        .orElseThrow()
                        .id());
    }

    private double tick(LiveIndex index, String bond, double price) {
        as(index.analyst)
                .post("/api/v1/intraday/prices", Map.of("prices", List.of(Map.of("id", bond, "price", price))))
                .expect(202);
        beans.getBean(IntradayJob.class).run(rulebooks.today(), rulebooks.index(index.code));
        return as(index.analyst)
                .get("/api/v1/indices/" + index.code + "/intraday")
                .json()
                .at("/items/0/level/values/TOTAL_RETURN")
                .doubleValue();
    }
}
