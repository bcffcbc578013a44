package dev.gavel.governance.registers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Seniority;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.Client;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.notices.Notice;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Paging;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RegistersTest extends ServiceTest {
    @Autowired
    private CommitteeFixture fixture;

    @Autowired
    private Registers registers;

    @Autowired
    private RegisterFiles files;

    @Autowired
    private RegisterIntegrity integrity;

    @Autowired
    private Terminations terminations;

    @Autowired
    private Reviews reviews;

    @Autowired
    private Imports imports;

    @Autowired
    private NewIndices newIndices;

    @Autowired
    private ContentStore contents;

    @Autowired
    private Notices notices;

    private final String issuer = unique("REG");
    private final String bond = issuer + "A";
    private TestCommittee committee;

    @BeforeEach
    void aCommitteeAndABondOnFile() {
        committee = fixture.general();
        String terms = "id,issuer,currency,coupon,maturity\n%s,%s,NOK,4,2060-06-15\n".formatted(bond, issuer);
        imports.load(Actor.SYSTEM, List.of(Upload.of("bonds.csv", terms.getBytes(UTF_8))));
    }

    @Test
    void aSanctionDeletesAMemberFromWhenItCarriesUntilItIsLifted() {
        YearMonth month = YearMonth.now(clock).plusMonths(2);
        RegisterEntry sanction =
                propose("sanctions", "scope", "issuer", "subject", issuer, "treatment", "delete", "authority", "EU");
        assertThat(outcome(month)).isEqualTo("KEEP []");
        Instant before = clock.instant();

        fixture.carry(sanction.motionId());

        assertThat(outcome(month)).isEqualTo("DELETE [SANCTION]");
        assertThat(outcome(month.minusMonths(3)))
                .as("a rebalance before the decision")
                .isEqualTo("KEEP []");
        assertThat(files.knownAt(before)).isNotEqualTo(files.knownAt(clock.instant()));
        assertThat(notices.search("", "Sanction on issuer " + issuer, Paging.FIRST)
                        .items())
                .singleElement()
                .satisfies(notice ->
                        assertThat(notice.asText()).contains("Imposed by: EU").doesNotContain("Confidential"));

        carry("sanctions", "scope", "issuer", "subject", issuer, "treatment", "lift", "authority", "EU");

        assertThat(outcome(month)).isEqualTo("KEEP []");
        assertThat(registers.entries(committee.chair(), "sanctions", issuer))
                .extracting(Registers.Listed::standing)
                .containsExactly("Carried", "Replaced");
    }

    @Test
    void aListedBondIsOutUntilTheDayItComesOffTheList() {
        YearMonth month = YearMonth.now(clock).plusMonths(1);
        carry("exclusions", "bonds", bond, "offering", "retail");
        carry(
                "exclusions",
                "bonds",
                bond,
                "offering",
                "neither",
                "effective",
                month.plusMonths(1).atDay(1).toString());

        assertThat(outcome(month)).startsWith("DELETE").contains("OFFERING");
        assertThat(outcome(month.plusMonths(1))).isEqualTo("KEEP []");
    }

    @Test
    void aRulingOnABondTypeRemovesItsBondsUntilALaterOneAdmitsThem() {
        YearMonth month = YearMonth.now(clock).plusMonths(1);
        String index = newIndex("usd-liquid-ig");
        carry(
                "bond-types",
                "index",
                index,
                "type",
                "Toggle",
                "features",
                "Toggles",
                "bonds",
                bond,
                "ruling",
                "ineligible");
        assertThat(line(index, month).action()).isEqualTo(Action.DELETE);
        assertThat(outcome(month)).as("another index").isEqualTo("KEEP []");

        carry(
                "bond-types",
                "index",
                index,
                "type",
                "Toggle",
                "features",
                "Toggles",
                "bonds",
                bond,
                "ruling",
                "eligible",
                "coupon_type",
                "step_up");

        assertThat(line(index, month).action()).isEqualTo(Action.KEEP);
        assertThat(line(index, month).bond().coupon().type()).isEqualTo(CouponType.STEP_UP);
    }

    @Test
    void aClassificationIsWhatTheRulesThenSee() {
        carry("sectors", "bonds", bond, "sub_sector", "Life Insurance");
        carry(
                "seniority",
                "bonds",
                bond,
                "tier",
                "Insurance T3",
                "deferrable",
                "no",
                "issued",
                "2020-01-15",
                "maturity",
                "2060-06-15");

        Bond seen = line("USD-LIQUID-IG", YearMonth.now(clock).plusMonths(1)).bond();

        assertThat(seen.sector()).isEqualTo("Insurance");
        assertThat(seen.seniority()).isEqualTo(Seniority.SUBORDINATED);
    }

    @Test
    void theHybridTestCountsToTheDay() {
        assertThat(tier("2025-03-01", "2045-03-02")).isEqualTo("Hybrid");
        assertThat(tier("2025-03-01", "")).isEqualTo("Hybrid");
        assertThat(tier("2025-03-01", "2045-03-01")).isEqualTo("Non-hybrid");
        assertThat(tier("2025-02-28", "2045-03-02")).isEqualTo("Non-hybrid");
    }

    @Test
    void anEntryThatWouldSilentlyDoNothingIsRefused() {
        assertThatThrownBy(() -> propose("exclusions", "bonds", bond + ", MISTYPED", "offering", "retail"))
                .hasMessage("Bonds: no import has mentioned MISTYPED.");
        assertThatThrownBy(() -> propose(
                        "sanctions", "scope", "issuer", "subject", bond, "treatment", "block", "authority", "EU"))
                .hasMessageContaining("would have no effect");
        assertThatThrownBy(() -> propose("sanctions", "scope", "planet", "effective", "soon", "colour", "red"))
                .hasMessageContainingAll("Applies to", "Subject", "Treatment", "Effective", "no field \"colour\"");
    }

    @Test
    void aSecondClickProposesOnceAndAnAlteredEntryIsFound() {
        RegisterEntry entry = propose("exclusions", "bonds", bond, "offering", "private");
        assertThat(propose("exclusions", "bonds", bond, "offering", "private")).isEqualTo(entry);
        assertThat(integrity.problems()).isEmpty();

        tampering(() -> {
            jdbc.sql("update register_entry set carried_at = now() where id = ?")
                    .param(entry.id())
                    .update();
            assertThat(integrity.problems()).singleElement().asString().contains("motion " + entry.motionId());
        });
    }

    @Test
    void anIndexEndsAfterItsNoticeAndResumesIfItRanShortOfSecurities() {
        String index = newIndex("fixed-income");
        LocalDate last = LocalDate.now(clock).plusDays(14);
        assertThatThrownBy(() -> terminate(index, "Too few securities", last.minusDays(1)))
                .hasMessageContaining("14 days");
        RegisterEntry rival = terminate(index, "Too few securities", last.plusDays(1));

        fixture.carry(terminate(index, "Too few securities", last).motionId());
        assertThatThrownBy(() -> fixture.carry(rival.motionId())).hasMessageContaining("already has a last day");
        carry("resumptions", "index", index, "first_day", last.plusDays(10).toString());

        assertThat(Stream.of(0, 1, 9, 10).map(days -> terminations.isTerminated(index, last.plusDays(days))))
                .containsExactly(false, true, true, false);
    }

    @Test
    void anIndexThatEndsOnAnotherGroundCanBeReprievedButNotResumed() {
        String index = newIndex("fixed-income");
        LocalDate last = LocalDate.now(clock).plusDays(30);
        fixture.carry(terminate(index, "Declining use", last).motionId());

        assertThatThrownBy(() -> propose(
                        "resumptions",
                        "index",
                        index,
                        "first_day",
                        last.plusDays(5).toString()))
                .hasMessageContaining("does not resume");
        carry("resumptions", "index", index, "first_day", last.plusDays(1).toString());

        assertThat(terminations.isTerminated(index, last.plusDays(1))).isFalse();
    }

    @Test
    void aTerminationCannotCarryOnceItsNoticeHasBecomeTooShort() {
        RegisterEntry entry = terminate(
                newIndex("fixed-income"), "Declining use", LocalDate.now(clock).plusDays(30));
        clock.moveTo(clock.instant().plus(Duration.ofDays(1)));

        assertThatThrownBy(() -> fixture.carry(entry.motionId()))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("30 days");
    }

    @Test
    void aReviewIsOverdueAfterTwelveMonthsAndAnyReviewRestartsThem() {
        String index = newIndex("fixed-income");
        LocalDate today = LocalDate.now(clock);
        LocalDate held = today.minusMonths(13);
        carry("reviews", "indices", index, "held", held.toString(), "outcome", "no change needed");
        assertThat(reviews.itemsFor(committee.chair()))
                .filteredOn(item -> index.equals(item.index()))
                .extracting(HomeItem::due)
                .containsExactly(held.plusYears(1));

        carry("reviews", "indices", index, "held", today.toString(), "outcome", "no change needed");

        assertThat(reviews.schedule()).contains(new Reviews.Due(index, today, today.plusYears(1), false));
    }

    @Test
    void aGeneralNoticeIsPublishedOnlyOnceItCarries() {
        RegisterEntry entry = propose("notices", "title", "New column " + issuer, "text", "Files gain a column.");
        assertThat(notices.search("", "New column " + issuer, Paging.FIRST).items())
                .isEmpty();

        fixture.carry(entry.motionId());

        assertThat(notices.search("", "New column " + issuer, Paging.FIRST).items())
                .extracting(Notice::body)
                .containsExactly("Files gain a column.");
    }

    @Test
    void everyFormOpensAndAnEntryIsProposedShownAndDownloadedAsText() {
        Client analyst = as(committee.analyst());
        registers
                .all()
                .forEach(
                        register -> analyst.get("/registers/" + register.code()).expect(200));

        String page = analyst.form(
                        "/registers/sanctions",
                        "scope",
                        "issuer",
                        "subject",
                        issuer,
                        "treatment",
                        "block",
                        "authority",
                        "=1+1<b>",
                        "effective",
                        "2020-01-01",
                        "rationale",
                        "Listed")
                .expect(302)
                .location();
        fixture.carry(analyst.get("/api/v1" + page).json().at("/entry/motionId").asLong());

        assertThat(analyst.get(page).text()).contains("It reaches 1 bond on file", "=1+1&lt;b&gt;");
        assertThat(analyst.get("/bonds/" + bond).text()).contains(page);
        assertThat(analyst.get("/registers/sanctions/entries.csv").text()).contains(issuer + ",block,'=1+1<b>,");
    }

    @Test
    void aSanctionThatIsLiftedBeforeItsDayNeverTakesEffect() {
        YearMonth month = YearMonth.now(clock).plusMonths(2);
        String day = month.atDay(1).toString();
        carry(
                "sanctions",
                "scope",
                "bond",
                "subject",
                bond,
                "treatment",
                "delete",
                "authority",
                "EU",
                "effective",
                day);
        assertThat(outcome(month)).isEqualTo("DELETE [SANCTION]");

        carry("sanctions", "scope", "bond", "subject", bond, "treatment", "lift", "authority", "EU");

        assertThat(outcome(month)).isEqualTo("KEEP []");
    }

    private String newIndex(String methodology) {
        String yaml = "code: %s\nmethodology: %s\ncurrency: USD\n".formatted(issuer, methodology);
        return newIndices.add(Actor.SYSTEM, yaml).code();
    }

    private RegisterEntry terminate(String index, String ground, LocalDate last) {
        return propose("terminations", "index", index, "ground", ground, "last_day", last.toString());
    }

    private String tier(String firstCall, String maturity) {
        return propose(
                        "seniority",
                        "bonds",
                        bond,
                        "tier",
                        "Other subordinated",
                        "deferrable",
                        "yes",
                        "issued",
                        "2020-03-01",
                        "first_call",
                        firstCall,
                        "maturity",
                        maturity)
                .get("seniority_level_3");
    }

    private void carry(String register, String... namesAndValues) {
        fixture.carry(propose(register, namesAndValues).motionId());
    }

    private RegisterEntry propose(String register, String... namesAndValues) {
        Map<String, String> answers = new HashMap<>(Map.of("rationale", "Confidential"));
        if (registers.named(register).fields(registers.rulebook()).contains(Field.effective())) {
            answers.put("effective", "2020-01-01");
        }
        for (int i = 0; i < namesAndValues.length; i += 2) {
            answers.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return registers.propose(committee.analyst(), register, answers);
    }

    private String outcome(YearMonth month) {
        Line line = line("USD-LIQUID-IG", month);
        return line.action() + " " + line.reasons();
    }

    /** The bond's line in a market where it is a sound member, and only the registers could say otherwise. */
    private Line line(String index, YearMonth month) {
        List<CleanFile> market = new ArrayList<>(List.of(
                file(
                        FileKind.BONDS,
                        "id,issuer,currency,country,coupon,maturity,amount\n%s,%s,USD,US,4,2060-06-15,3000000000\n",
                        bond,
                        issuer),
                file(FileKind.RATINGS, "date,id,agency,rating\n2020-01-15,%s,sp,A\n", bond),
                file(FileKind.PRICES, "date,id,bid\n%s,%s,100\n", month.atDay(15), bond),
                file(FileKind.MEMBERS, "index,id,entered,par\n%s,%s,2020-01-31,3000000000\n", index, bond)));
        files.knownAt(clock.instant())
                .forEach(input -> market.add(CleanFile.of(
                        FileKind.named(input.kind()).orElseThrow(), input.name(), contents.bytes(input.hash()))));
        Rulebook rulebook = registers.rulebook();
        return Rebalance.of(rulebook, rulebook.index(index), CleanFile.market(market, PriceWindow.ALL), month, null)
                .propose()
                .lines()
                .stream()
                .filter(line -> line.id().equals(bond))
                .findFirst()
                .orElseThrow();
    }

    private static CleanFile file(FileKind kind, String text, Object... values) {
        return CleanFile.of(kind, kind.fileName(), text.formatted(values).getBytes(UTF_8));
    }
}
