package dev.gavel.governance.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.Sha256;
import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.engine.intake.Mapping;
import dev.gavel.engine.intake.Mapping.Setting;
import dev.gavel.engine.intake.sheet.Limits;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.imports.Import.State;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class ImportsTest extends ImportFixture {
    private static final String ONE_BAD_PRICE = "date,id,bid\n2019-02-01,#A,99.5\n2019-02-01,#B,ninety\n";

    @Autowired
    AuditTrail trail;

    @Autowired
    ContentStore contents;

    @Autowired
    Sources sources;

    @Test
    void aDraftWaitsOnItsSendersHomeUntilItIsRecorded() {
        Import draft = draft(twoBonds());
        String task = "Record or discard the import of " + draft.title();
        assertThat(as(analyst).get("/").expect(200).text()).contains(task);
        assertThat(as(account(Role.ANALYST)).get("/").expect(200).text()).doesNotContain(task);

        record(draft);
        assertThat(as(analyst).get("/").expect(200).text()).doesNotContain(task, "Import the first files");
    }

    @Test
    void aZipSentToTheApiBecomesFactsAndItsBytesAreKept() throws IOException {
        byte[] zip =
                zip(twoBonds(), file("prices.csv", "date,id,bid\n2019-02-01,#A,99.5\n"), file("index.yaml", "a: b"));

        JsonNode sent = as(analyst)
                .upload("/api/v1/imports", "file", Map.of("february.zip", zip))
                .expect(202)
                .json();
        Import draft = finished(imports.get(analyst, sent.get("id").asLong()));
        as(analyst)
                .post("/api/v1" + draft.link() + "/record", Map.of("revision", 0))
                .expect(202);
        Import recorded = finished(imports.get(analyst, draft.id()));

        assertThat(recorded.state()).isEqualTo(State.RECORDED);
        assertThat(recorded.files()).extracting(ImportFile::leftOut).containsExactly(false, true, false);
        assertThat(bond("A").quotes().get(0).bid()).isEqualTo(99.5);
        String original = "/api/v1%s/files/%d/download/original"
                .formatted(draft.link(), draft.files().get(0).id());
        assertThat(as(account(Role.COMPLIANCE)).get(original).expect(200).bytes())
                .isEqualTo(zip);
        as(account(Role.MEMBER)).get(original).expect(403);
        assertThat(trail.about(draft.link())).allSatisfy(entry -> {
            assertThat(entry.actor()).isEqualTo(analyst.name());
            assertThat(entry.content()).containsValue(Sha256.of(zip));
        });
    }

    @Test
    void oneBadRowKeepsEveryFileOut() {
        List<Input> before = facts.current();

        assertThatThrownBy(() -> load(twoBonds(), file("prices.csv", ONE_BAD_PRICE)))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("prices.csv line 3", "bid", "ninety");
        Import draft = draft(twoBonds(), file("prices.csv", ONE_BAD_PRICE));
        assertThatThrownBy(() -> record(draft)).hasMessageContaining("accept the good rows");

        assertThat(facts.current()).isEqualTo(before);
        assertThat(bonds.search(issuer, "", "id", Paging.FIRST).total()).isZero();
    }

    @Test
    void acceptingTheGoodRowsKeepsTheBadOnesAsDisregardedInput() {
        Import draft = draft(twoBonds(), file("prices.csv", ONE_BAD_PRICE));
        assertThatThrownBy(() -> imports.record(analyst, draft.id(), 0, true, " "))
                .hasMessageStartingWith("Reason is missing");

        finished(imports.record(analyst, draft.id(), 0, true, "The vendor will resend B"));

        assertThat(bond("A").quotes()).hasSize(1);
        assertThat(bond("B").quotes()).isEmpty();
        LoggedEntry aside = trail.about(draft.link()).stream()
                .filter(entry -> "DISREGARDED_INPUT".equals(entry.register()))
                .findFirst()
                .orElseThrow();
        assertThat(aside.why()).isEqualTo("The vendor will resend B");
        assertThat(new String(contents.bytes(aside.content().get("set_aside")), UTF_8))
                .contains("3,true,bid,ninety", issuer + "B");
    }

    @Test
    void theSameFileTwiceChangesNothingEvenAfterACorrection() {
        Upload first = file("prices.csv", "date,id,bid\n2019-02-01,#A,99.5\n");
        Import original = load(first);
        load(file("prices.csv", "date,id,bid\n2019-02-01,#A,99.75\n"));
        List<Input> before = facts.current();

        Import again = load(first);

        assertThat(again.state()).isEqualTo(State.UNCHANGED);
        assertThat(again.files().get(0).sameAs()).isEqualTo(original.id());
        assertThat(facts.current()).isEqualTo(before);
    }

    @Test
    void ofTwoDraftsOfOneFileOnlyTheFirstRecordedCounts() {
        Import first = draft(twoBonds());
        Import second = draft(twoBonds());

        assertThat(record(second).state()).isEqualTo(State.RECORDED);
        assertThat(record(first).state()).isEqualTo(State.UNCHANGED);
        assertThatThrownBy(() -> record(second)).isInstanceOf(Conflict.class);
    }

    @Test
    void aRepeatCountsAfterAllIfItsOriginalIsWithdrawnMeanwhile() {
        Import original = load(twoBonds());
        Import repeat = draft(twoBonds());
        finished(imports.withdraw(analyst, original.id(), "Sent by mistake"));

        assertThat(record(repeat).count(Topic.NEW_BOND)).isEqualTo(2);
        assertThat(bond("A").terms()).hasSize(1);
    }

    @Test
    void anAmbiguousFileWaitsForAnAnswerWhichANamedSourceRemembers() {
        String vendor = "Code;Emittent;Cpn;Maturity;Size\n#A;#;4;01/02/2030;%d\n";
        Import draft = draft(file("bonds.txt", vendor.formatted(500)));
        assertThatThrownBy(() -> record(draft)).hasMessageContaining("no column for currency");
        Mapping mapping = Mapping.NONE
                .with(Setting.MAP, "id", "Code")
                .with(Setting.MAP, "amount", "Size")
                .with(Setting.SCALE, "amount", "1000000")
                .with(Setting.SET, "currency", "NOK")
                .with(Setting.SET, "as_of", "2019-01-31")
                .with(Setting.DATE_ORDER, "dmy");

        Import settled = finished(
                imports.choose(analyst, draft.id(), draft.files().get(0).id(), Choices.of("bonds", mapping)));
        assertThatThrownBy(() -> record(draft)).as("reviewed before the change").isInstanceOf(Conflict.class);
        record(settled);
        Choices saved = sources.save(analyst, issuer, settled.files().get(0)).choices();
        Import next = finished(imports.send(analyst, List.of(file("next.txt", vendor.formatted(650))), saved));

        assertThat(bond("A").terms().get(0).maturity()).isEqualTo(LocalDate.of(2030, 2, 1));
        assertThat(cases(next, Topic.AMOUNT_CHANGE)).containsExactly("A 500000000>650000000");
        assertThat(saved.mapping().constants())
                .as("last month's date is not kept")
                .containsOnlyKeys("currency");
    }

    @Test
    void anUnreadableFileHoldsTheImportUpUntilItIsLeftOut() {
        Import draft = draft(twoBonds(), Upload.of("prices.xlsx", new byte[] {0, 1, 2, 3, 0, 0, 9}));
        assertThatThrownBy(() -> record(draft)).hasMessageContaining("prices.xlsx");

        Choices leftOut = new Choices("", Mapping.NONE, "", true);
        record(finished(imports.choose(analyst, draft.id(), draft.files().get(1).id(), leftOut)));

        assertThat(bond("B").terms()).hasSize(1);
    }

    @Test
    void aDiscardedDraftLeavesItsOriginalAndNoFacts() {
        Import discarded = imports.discard(analyst, draft(twoBonds()).id(), "Wrong month");

        assertThat(contents.contains(discarded.files().get(0).original())).isTrue();
        assertThat(jdbc.sql("select count(*) from fact where subject = ?")
                        .param(issuer + "A")
                        .query(Long.class)
                        .single())
                .isZero();
        assertThatThrownBy(() -> record(discarded)).isInstanceOf(Conflict.class);
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() {
        Upload huge = new Upload("prices.csv", Limits.FILE_BYTES + 1, () -> {
            throw new AssertionError("It was opened");
        });

        assertThatThrownBy(() -> draft(huge)).hasMessageContaining("prices.csv is past the limit of 1,024 MB");
    }

    @Test
    void overridesCannotBeImported() {
        as(analyst)
                .upload("/api/v1/imports", "file", Map.of("overrides.csv", new byte[] {'a'}), "kind", "overrides")
                .expect(400);
        Upload overrides =
                Upload.of("overrides.csv", "index,kind,subject,value,from\nX,keep,A,,2019-01-01\n".getBytes(UTF_8));
        assertThatThrownBy(() -> load(overrides)).isInstanceOf(BadInput.class);
    }

    @Test
    void awkwardTextArrivesAsItWasWrittenAndIsSearchedLiterally() {
        String name = "=SUM(A1) \\N 100%_ \"q\" <b>é";
        load(file(
                "bonds.csv",
                "name," + TERMS + '"' + name.replace("\"", "\"\"") + "\",#/1,#,NOK,4,2030-06-15,5000000,\n"));

        assertThat(bonds.search(issuer.toLowerCase() + " 100%_", "", "id", Paging.FIRST)
                        .items())
                .extracting(Bonds.Listing::name)
                .containsExactly(name);
        assertThat(bonds.search(issuer + " 1%0", "", "id", Paging.FIRST).total())
                .isZero();
        assertThat(as(analyst).get("/bonds/" + issuer + "/1").expect(200).text())
                .contains("&lt;b&gt;é")
                .doesNotContain("<b>é");
    }

    @Test
    void aSearchTakesAWholeIdAsThatBondAndSortsAndPagesAnyOtherMatches() {
        load(twoBonds(), file("more bonds.csv", TERMS + "#AB,#,NOK,4,2029-06-15,900000000,2019-01-31\n"));

        assertThat(bonds.search(issuer + "A", "", "id", Paging.FIRST).items())
                .extracting(Bonds.Listing::id)
                .containsExactly(issuer + "A");
        assertThat(bonds.search(issuer, "municipal", "id", Paging.FIRST).total())
                .isZero();
        assertThat(bonds.search("nok " + issuer, "corporate", "maturity", new Paging(2, 2)))
                .satisfies(page -> assertThat(page.total()).isEqualTo(3))
                .satisfies(page ->
                        assertThat(page.items()).extracting(Bonds.Listing::id).containsExactly(issuer + "B"));
    }

    @Test
    void anImportCannotBeWithdrawnFromUnderALaterOneThatRepeatsItsFile() {
        Import first = load(twoBonds());
        Import second = load(twoBonds(), file("prices.csv", "date,id,bid\n2019-02-01,#A,99.5\n"));

        assertThatThrownBy(() -> imports.withdraw(analyst, first.id(), "Wrong"))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("bonds.csv of import " + second.id());
        finished(imports.withdraw(analyst, second.id(), "Wrong"));
        finished(imports.withdraw(analyst, first.id(), "Wrong"));

        assertThat(bond("A").terms()).isEmpty();
    }

    @Test
    void theMappingFormTeachesAVendorsWordAndShowsItAgain() {
        Import draft = draft(file("bonds.csv", "coupon_type," + TERMS + "WOBBLY,#A,#,NOK,4,2030-06-15,500000000,\n"));
        String form = draft.link() + "/files/" + draft.files().get(0).id();
        assertThat(draft.rows()).isZero();

        as(analyst).form(form, "words", "coupon_type: WOBBLY = floating").expect(302);
        Import taught = finished(imports.get(analyst, draft.id()));
        assertThat(as(analyst).get(form).expect(200).text()).contains(">coupon_type:WOBBLY=floating</textarea>");
        record(taught);

        assertThat(as(analyst).get("/bonds/" + issuer + "A").text()).contains(">Floating<", ">15 Jun 2030<");
    }

    private static byte[] zip(Upload... files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Upload file : files) {
                zip.putNextEntry(new ZipEntry("data/" + file.name()));
                file.content().getInputStream().transferTo(zip);
            }
        }
        return bytes.toByteArray();
    }
}
