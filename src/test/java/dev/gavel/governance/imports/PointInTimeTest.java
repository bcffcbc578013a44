package dev.gavel.governance.imports;

import static java.time.temporal.ChronoUnit.MICROS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.PriceKind;
import dev.gavel.engine.market.Quote;
import dev.gavel.governance.imports.FactsRecorded.Touched;
import dev.gavel.governance.imports.RecordedFact.State;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Paging;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.PayloadApplicationEvent;

class PointInTimeTest extends ImportFixture {
    private static final LocalDate DAY = LocalDate.of(2019, 2, 1);

    @Autowired
    SingleFacts singleFacts;

    @Autowired
    RecordedImports integrity;

    @Autowired
    ConfigurableApplicationContext context;

    @Test
    void aCorrectionAndItsWithdrawalLeaveWhatWasKnownAtEachMoment() {
        load(twoBonds(), file("prices.csv", "date,id,bid\n2019-02-01,#A,99.5\n"));
        Import correction = price("98.5", "evaluated");
        Instant corrected = correction.recorded().at();
        Instant withdrawn = finished(imports.withdraw(analyst, correction.id(), "The vendor was right"))
                .withdrawn()
                .at();

        assertThat(bidKnownAt(corrected.minus(1, MICROS))).isEqualTo(99.5);
        assertThat(bidKnownAt(corrected)).isEqualTo(98.5);
        assertThat(bidKnownAt(withdrawn.minus(1, MICROS))).isEqualTo(98.5);
        assertThat(bidKnownAt(withdrawn)).isEqualTo(99.5);
        assertThat(bonds.history(issuer + "A", corrected).facts().subList(0, 2))
                .extracting(RecordedFact::value, RecordedFact::state)
                .containsExactly(tuple("98.5", State.STANDING), tuple("99.5", State.SUPERSEDED));
        assertThat(bonds.history(issuer + "A", null).facts().subList(0, 2))
                .extracting(RecordedFact::value, RecordedFact::state)
                .containsExactly(tuple("98.5", State.WITHDRAWN), tuple("99.5", State.STANDING));
    }

    @Test
    void theOrderOfRecordingDecidesAndNotTheOrderOfSending() {
        Import sentFirst = draft(file("bonds.csv", TERMS + "#A,#,NOK,4,2030-06-15,100000000,2019-01-31\n"));
        record(draft(twoBonds()));

        assertThat(cases(record(sentFirst), Topic.AMOUNT_CHANGE)).containsExactly("A 500000000>100000000");
        assertThat(bond("A").termsOn(DAY).amount()).isEqualByComparingTo("100000000");
        assertThat(listedAmounts()).containsExactly(100_000_000L, 500_000_000L);
    }

    @Test
    void withdrawingBondsBringsBackTheirEarlierTermsAndUnlistsTheNewOnes() {
        load(twoBonds());
        Import later = load(file("bonds.csv", TERMS + """
                #A,#,NOK,4,2030-06-15,900000000,2019-02-28
                #C,#,NOK,4,2031-06-15,300000000,2019-02-28
                """));
        assertThat(listedAmounts()).containsExactly(900_000_000L, 500_000_000L, 300_000_000L);

        finished(imports.withdraw(analyst, later.id(), "A test file"));

        assertThat(listedAmounts()).containsExactly(500_000_000L, 500_000_000L);
    }

    @Test
    void anEvaluatedPriceBeatsALaterTradeWhichBeatsAFirmQuote() {
        price("97", "trade");
        price("96", "firm_quote");
        assertThat(bond("A").quoteOn(DAY, false).bid()).isEqualTo(97);

        price("98", "evaluated");
        price("97.5", "trade");

        assertThat(bond("A").quoteOn(DAY, false))
                .extracting(Quote::bid, Quote::kind, Quote::source)
                .containsExactly(98.0, PriceKind.EVALUATED, "Dealer");
        assertThat(bonds.history(issuer + "A", null).prices().get(DAY).value()).isEqualTo("98");
    }

    @Test
    void aFormCanPutBackAnEarlierValueButNotRepeatTheStandingOne() {
        price("99", "evaluated");
        price("98", "evaluated");
        price("99", "evaluated");

        assertThat(bond("A").quoteOn(DAY, false).bid()).isEqualTo(99);
        assertThatThrownBy(() -> price("99", "evaluated")).isInstanceOf(Conflict.class);
    }

    @Test
    void aFormNeedsAReasonAndNamesTheFaultyField() {
        Map<String, String> rating = Map.of("id", issuer + "A", "date", "2019-02-01", "agency", "S&P", "rating", "QQ");

        assertThatThrownBy(() -> singleFacts.enter(analyst, FileKind.RATINGS, rating, ""))
                .hasMessageStartingWith("Reason is missing");
        assertThatThrownBy(() -> singleFacts.enter(analyst, FileKind.RATINGS, rating, "Press release"))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("Rating: 'QQ'");
    }

    @Test
    void anEventCanBeCorrectedAndTakenBackThroughTheApi() {
        load(
                twoBonds(),
                file("events.csv", "id,type,announced,effective,amount\n#A,tap,2019-02-01,2019-02-08,9000000\n"));

        tap("amount", "900");
        assertThat(market(facts.current()).events())
                .singleElement()
                .satisfies(event -> assertThat(event.amount()).isEqualByComparingTo("900"));

        tap("withdrawn", "true");
        assertThat(market(facts.current()).events()).isEmpty();
    }

    @Test
    void listenersHearWhatACorrectionTouchesAndCanUndoIt() {
        price("99", "evaluated");
        List<Object> heard = new ArrayList<>();

        listening(
                event -> heard.addAll(List.of(event.touched(), event.subjects().get())),
                () -> price("98", "evaluated"));
        listening(
                event -> {
                    throw new Conflict("Not now");
                },
                () -> assertThatThrownBy(() -> price("97", "evaluated")).hasMessage("Not now"));

        assertThat(heard).containsExactly(List.of(new Touched("prices", 1, 1, DAY, DAY)), Set.of(issuer + "A"));
        assertThat(bond("A").quoteOn(DAY, false).bid()).isEqualTo(98);
    }

    @Test
    void theDatabaseRefusesToChangeOrDeleteARecordedFact() {
        load(twoBonds());

        assertThatThrownBy(() -> jdbc.sql("update fact set value = '1' where subject = ?")
                        .param(issuer + "A")
                        .update())
                .hasStackTraceContaining("append-only");
        assertThatThrownBy(() -> jdbc.sql("delete from fact where subject = ?")
                        .param(issuer + "A")
                        .update())
                .hasStackTraceContaining("a recorded fact cannot be deleted");
    }

    @Test
    void theIntegrityCheckFindsAnImportThatWasBackdatedSwappedOrHidden() {
        Import recorded = load(twoBonds());
        assertThat(integrity.problems()).isEmpty();

        for (String change : List.of(
                "update import set recorded_at = recorded_at - interval '1 day' where id = ?",
                "update import set withdrawn_at = now() where id = ?",
                "update import set position = null where id = ?",
                "update import set position = -1 where id = ?",
                "update import_file set clean = review ->> 'changes' where import_id = ?")) {
            tampering(() -> {
                jdbc.sql(change).param(recorded.id()).update();
                assertThat(integrity.problems())
                        .as(change)
                        .singleElement()
                        .asString()
                        .contains("Import " + recorded.id());
            });
        }
    }

    private Import price(String bid, String kind) {
        Map<String, String> row =
                Map.of("id", issuer + "A", "date", "2019-02-01", "bid", bid, "kind", kind, "source", "Dealer");
        return singleFacts.enter(analyst, FileKind.PRICES, row, "Challenged");
    }

    private void tap(String column, String value) {
        Map<String, String> row = Map.of(
                "id", issuer + "A", "type", "tap", "announced", "2019-02-01", "effective", "2019-02-08", column, value);
        as(analyst)
                .post("/api/v1/facts", Map.of("kind", "events", "row", row, "reason", "The issuer's notice"))
                .expect(201);
    }

    private double bidKnownAt(Instant moment) {
        return market(facts.knownAt(moment))
                .dossier(issuer + "A")
                .quoteOn(DAY, false)
                .bid();
    }

    private List<Long> listedAmounts() {
        return bonds.search(issuer, "", "id", Paging.FIRST).items().stream()
                .map(Bonds.Listing::amount)
                .map(BigDecimal::longValueExact)
                .toList();
    }

    private void listening(Consumer<FactsRecorded> hear, Runnable work) {
        ApplicationListener<PayloadApplicationEvent<Object>> listener = ApplicationListener.forPayload(payload -> {
            if (payload instanceof FactsRecorded event) {
                hear.accept(event);
            }
        });
        context.addApplicationListener(listener);
        try {
            work.run();
        } finally {
            context.removeApplicationListener(listener);
        }
    }
}
