package dev.gavel.governance.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.drafting.Merge;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.TableSheets;
import dev.gavel.governance.Client;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.committee.Ballot;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Formats;
import dev.gavel.governance.proposals.Ground;
import dev.gavel.governance.proposals.OverrideForm;
import dev.gavel.governance.proposals.OverrideKind;
import dev.gavel.governance.proposals.Overrides;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** What is approved here changes only an index of the test's own. */
class DraftsTest extends StudioTest {
    private static final String DRL = "usd-liquid-ig/across-bonds.drl";

    @Autowired
    private Formats fmt;

    @Autowired
    private TextEdits texts;

    @Autowired
    private Motions motions;

    @Autowired
    private Notices notices;

    @Autowired
    private Releases releases;

    @Autowired
    private Imports imports;

    @Autowired
    private AuditTrail trail;

    @Autowired
    private DataSource database;

    @Autowired
    private Overrides overrides;

    private final String index = unique("STUDIO");
    private final String path = Rulebook.pathOf(index);

    @Test
    void aMaterialChangeIsConsultedOnAndAnnouncedAhead() {
        govern();
        LocalDate today = LocalDate.now(clock);
        long draft = draftOf("min_par: 100", "min_par: 200");
        finish(assessments.assess(author, draft));
        effectiveOn(draft, today.plusDays(43));
        assertRefused(draft, "Consultation: It needs one of 30 days");
        assertThatThrownBy(() -> consultations.open(author, draft, today.plusDays(29), ""))
                .hasMessageStartingWith("Reason is needed");
        consultations.open(author, draft, null, "");
        long response =
                consultations.respond(author, draft, "A fund", null, "No.").id();

        moveTo(today.plusDays(29));
        assertRefused(draft, "It is open until");
        moveTo(today.plusDays(30));
        assertThatThrownBy(() -> consultations.respond(author, draft, "A bank", null, "Late."))
                .hasMessageStartingWith("Received must be");
        assertRefused(draft, "1 response to review");
        consultations.review(author, draft, response, "We go ahead.");
        assertRefused(draft, "Effective date: Choose " + fmt.date(today.plusDays(44)));
        effectiveOn(draft, today.plusDays(44));
        committees.carry(submissions.submit(author, draft).motion());

        assertThat(rulebooks.inForce(today.plusDays(43)).index(index).criteria().minPar())
                .isEqualByComparingTo("100");
        assertThat(rulebooks.inForce(today.plusDays(44)).index(index).criteria().minPar())
                .isEqualByComparingTo("200");
        assertThat(notices.search(index, "min_par: 100 becomes 200", Paging.FIRST)
                        .items())
                .extracting(notice -> notice.kind())
                .containsExactly("methodology change", "consultation");
    }

    @Test
    void aConsultationDoesNotCoverWhatWasAddedAfterIt() {
        govern();
        long draft = draftOf("min_par: 100", "min_par: 200");
        consultations.open(author, draft, LocalDate.now(clock), "It is urgent.");

        edit(author, draft, "name: Old", "name: Old\nweighting: {scheme: equal}");

        assertRefused(draft, "was not consulted on");
    }

    @Test
    void nobodyWhoEditedADraftVotesAndALateVoteCannotShortenTheNotice() {
        TestCommittee committee = govern();
        Actor member = Actor.of(committee.member(0).name(), Role.AUTHOR, Role.MEMBER);
        long draft = draft();
        edit(member, draft, "name: Old", "name: New");

        long motion = submit(draft, 14);

        assertThat(motions.roll(motion))
                .filteredOn(ballot -> ballot.choice() == null)
                .extracting(Ballot::member)
                .containsExactlyInAnyOrder(
                        committee.chair().name(), committee.member(1).name());
        assertThatThrownBy(() -> edit(author, draft, "name: New", "name: Other"))
                .isInstanceOf(Conflict.class);
        moveTo(LocalDate.now(clock).plusDays(1));
        assertThatThrownBy(() -> committees.carry(motion)).hasMessageContaining("too late to give 14 days of notice");
        motions.withdraw(author, motion, "It is too late.");
        assertThat(drafts.open(draft).draft().state()).isEqualTo(Draft.State.OPEN);
    }

    @Test
    void aDraftThatIsOvertakenComesBackAndSaysThatItsBaseHasMoved() {
        govern();
        long first = draftOf("name: Old", "name: First");
        long second = draftOf("name: Old", "name: Second");
        submit(second, 20);

        committees.carry(submit(first, 30));

        assertThat(drafts.open(second).draft().state()).isEqualTo(Draft.State.OPEN);
        assertThat(as(author).get("/drafts/" + second).text()).contains("Both changed " + path);
        assertRefused(second, "Bring the draft up to date");
        assertThatThrownBy(() -> drafts.catchUp(author, second, null)).isInstanceOf(Conflict.class);
        drafts.catchUp(author, second, Merge.Side.OURS);
        assertRefused(
                second,
                "Effective date: Choose " + fmt.date(LocalDate.now(clock).plusDays(30)));
        committees.carry(submit(second, 40));
        assertThat(List.of(29, 30, 40))
                .map(days -> rulebooks
                        .inForce(LocalDate.now(clock).plusDays(days))
                        .index(index)
                        .name())
                .containsExactly("Old", "First", "Second");
    }

    @Test
    void aDraftWithAGapOrAFailingScenarioCannotBeSubmitted() {
        long draft = draft();
        Table amount = table(draft, "Amount");

        Table gap = tables.save(author, draft, LIQUID, amount.withCell(2, 1, "> 750000000"), amount.fingerprint());
        assertRefused(draft, "1 error to mend");
        tables.save(author, draft, LIQUID, amount.withCell(1, 1, "<= 750000000"), gap.fingerprint());
        assertRefused(draft, "Scenarios failing: 1 of");
    }

    @Test
    void aWorkbookBringsBackOnlyItsOwnEditsAndNeverOverwritesAnothers() {
        long draft = draft();
        Client api = as(author);
        String route = "/api/v1/drafts/" + draft;
        byte[] untouched = api.get(route + "/download?format=xlsx&path=" + LIQUID)
                .expect(200)
                .bytes();
        Table amount = table(draft, "Amount");
        Table rating = table(draft, "Rating");
        tables.save(account(Role.AUTHOR), draft, LIQUID, amount.withCell(1, 1, "< 5"), amount.fingerprint());

        api.upload(route + "/upload", "file", Map.of("a.xlsx", untouched), "path", LIQUID)
                .expect(200);
        api.upload(route + "/upload", "file", Map.of("b.xlsx", edited(amount, "false")), "path", LIQUID)
                .expect(409);
        api.upload(route + "/upload", "file", Map.of("c.xlsx", edited(rating, "> 7")), "path", LIQUID)
                .expect(200);

        assertThat(drafts.open(draft).changes().stream().flatMap(change -> change.details().stream()))
                .containsExactly("Row 2, rating_score: > 10 becomes > 7", "Row 2, par: < 750000000 becomes < 5");
    }

    @Test
    void noRouteWritesDrlOrAnUnguardedFile() {
        String route = "/api/v1/drafts/" + draft();
        Client api = as(author);
        Rulebook rules = rulebooks.latest();
        String seen = RuleFiles.fingerprint(rules, DRL);
        byte[] clock =
                rules.files().get(LIQUID).replace("750000000", "today().year").getBytes(UTF_8);

        api.put(route + "/text?path=" + DRL + "&seen=" + seen, Map.of("text", "// new"))
                .expect(400);
        api.put(route + "/text?path=common/scenarios/new.drl", Map.of("text", "scenarios: []"))
                .expect(400);
        api.upload(route + "/upload", "file", Map.of("a.dmn", clock), "path", DRL, "seen", seen)
                .expect(400);
        assertThat(api.upload(route + "/upload", "file", Map.of("a.dmn", clock), "path", "new/a.dmn")
                        .expect(400)
                        .text())
                .contains("cannot read the clock");

        assertThat(api.get(route).json().path("changes")).isEmpty();
    }

    @Test
    void importedDrlWaitsInADraft() {
        String added = rulebooks.latest().files().get(LIQUID).replace("750000000", "800000000");
        String drl = rulebooks.latest().files().get(DRL) + "// Reviewed.\n";

        Draft draft = new RuleImport("New rules", "", approved -> Map.of(DRL, drl, LIQUID, added)).into(database);

        assertThat(rulebooks.latest().files().get(DRL)).doesNotContain("// Reviewed.");
        assertThat(trail.about(draft.page())).hasSize(1);
        assertThat(as(author).get(draft.page()).text()).contains("// Reviewed.", "It needs one of 30 days");
    }

    @Test
    void aNewReleaseArrivesOnceAsADraft() {
        Rulebook release = Rulebook.builtIn()
                .with(LIQUID, Rulebook.builtIn().files().get(LIQUID).replace("750000000", "900000000"));
        String approved = rulebooks.latest().hash();

        Draft draft = releases.offer(release).orElseThrow();

        assertThat(drafts.open(draft.id()).changes()).extracting(Change::part).containsExactly("Amount");
        assertThat(rulebooks.latest().hash()).isEqualTo(approved);
        assertThat(releases.offer(release)).isEmpty();
        assertThat(releases.offer(Rulebook.builtIn())).isEmpty();
    }

    @Test
    void aRealBondBecomesAScenarioThatHoldsTheRulesToItsVerdict() {
        TestCommittee committee = govern();
        String bonds = "id,issuer,currency,coupon,maturity,amount\n@-1,@,USD,5,2060-06-15,50\n".replace("@", index);
        imports.load(committee.analyst(), List.of(Upload.of("bonds.csv", bonds.getBytes(UTF_8))));
        long draft = draft();

        String file = texts.addBond(author, draft, index, index + "-1");

        assertThat(drafts.open(draft).rules().files().get(file)).contains("action: EXCLUDE, reasons: [AMOUNT");
        assertThat(Checks.of(drafts.open(draft).rules()).failures()).isEmpty();
        edit(author, draft, "min_par: 100", "min_par: 50");
        assertThat(Checks.of(drafts.open(draft).rules()).failures())
                .extracting(Checks.Failure::file)
                .containsExactly(file);
    }

    @Test
    void aBondThatTheCommitteeHasReclassifiedBecomesAScenarioThatPasses() {
        TestCommittee committee = govern();
        String bonds = "id,issuer,currency,coupon,maturity,amount\n@-1,@,USD,5,2060-06-15,50\n".replace("@", index);
        imports.load(committee.analyst(), List.of(Upload.of("bonds.csv", bonds.getBytes(UTF_8))));
        LocalDate today = LocalDate.now(clock);
        finish(overrides.propose(
                committee.analyst(),
                new OverrideForm(
                        index,
                        OverrideKind.RECLASSIFY_BOND,
                        index + "-1",
                        "issuer=OTHER",
                        today.minusDays(7),
                        today.plusMonths(3),
                        Ground.DATA_QUALITY,
                        "The vendor is wrong.")));
        committees.carry(motions.concerning(index).get(0).id());
        long draft = draft();

        String file = texts.addBond(author, draft, index, index + "-1");

        assertThat(drafts.open(draft).rules().files().get(file)).doesNotContain("ISSUER_LIST");
        assertThat(Checks.of(drafts.open(draft).rules()).failures()).isEmpty();
    }

    @Test
    void aStaleFormDoesNotOverwriteAnotherAuthorsDescription() {
        long draft = draft();
        String seen = Drafts.fingerprint(drafts.open(draft).draft());
        assertThat(as(author).get("/api/v1/drafts/" + draft).expect(200).text()).contains(seen);
        var theirs = new Drafts.Description("Theirs", "Their reasons.", null, null);
        drafts.describe(account(Role.AUTHOR), draft, theirs, seen);

        as(author)
                .put("/api/v1/drafts/" + draft + "/description?seen=" + seen, Map.of("title", "Mine"))
                .expect(409);

        assertThat(drafts.open(draft).draft().rationale()).isEqualTo("Their reasons.");
        assertThat(drafts.describe(author, draft, theirs, seen).title())
                .as("a second click")
                .isEqualTo("Theirs");
    }

    private TestCommittee govern() {
        newIndices.add(
                Actor.SYSTEM,
                "code: @\nname: Old\nmethodology: fixed-income\ncriteria: {issuers: [@], min_par: 100}\n"
                        .replace("@", index));
        return committees.governing(index);
    }

    private long draftOf(String old, String now) {
        long draft = draft();
        edit(author, draft, old, now);
        return draft;
    }

    private void edit(Actor actor, long draft, String old, String now) {
        Rulebook rules = drafts.open(draft).rules();
        texts.save(actor, draft, path, rules.files().get(path).replace(old, now), RuleFiles.fingerprint(rules, path));
    }

    private long submit(long draft, int daysAhead) {
        effectiveOn(draft, LocalDate.now(clock).plusDays(daysAhead));
        finish(assessments.assess(author, draft));
        return submissions.submit(author, draft).motion();
    }

    private void assertRefused(long draft, String reason) {
        assertThatThrownBy(() -> submissions.submit(author, draft)).hasMessageContaining(reason);
    }

    /** The workbook of one table, after its author has changed the first cell of row 2. */
    private static byte[] edited(Table table, String cell) {
        return TableSheets.writeSheets(List.of(new TableSheets.Sheet(table.withCell(1, 0, cell), table.fingerprint())));
    }
}
