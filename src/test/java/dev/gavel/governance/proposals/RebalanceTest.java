package dev.gavel.governance.proposals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.BrowserTest;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.committee.Voting;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * An index of its own before its rebalance of March 2023, whose cut-off is on the 27th and which takes effect on the 31st.
 * A stays at 600 million, B (400) is downgraded and leaves, C (400) is a new issue, and D is too small. All are at par.
 */
abstract class RebalanceTest extends BrowserTest {
    static final LocalDate REBALANCE = LocalDate.of(2023, 3, 31);

    @Autowired
    Proposals proposals;

    @Autowired
    ProposalStore store;

    @Autowired
    Versions versions;

    @Autowired
    Lines lines;

    @Autowired
    Motions motions;

    @Autowired
    Voting voting;

    @Autowired
    CommitteeFixture committees;

    @Autowired
    NewIndices newIndices;

    @Autowired
    Imports imports;

    @Autowired
    AuditTrail trail;

    @Autowired
    private Approval approval;

    @Autowired
    private OverrideStore overrideStore;

    final String index = unique("PROP");
    TestCommittee committee;
    Actor analyst;

    @BeforeEach
    void formTheCommittee() {
        committee = committees.governing(index);
        analyst = committee.analyst();
    }

    /** Or every later test's import would run this index again. */
    @AfterEach
    void closeWhatIsLive() {
        inTransaction(() -> {
            store.lock(index);
            overrideStore.proposed().stream()
                    .filter(override -> override.terms().index().equals(index))
                    .forEach(override -> motions.withdraw(Actor.SYSTEM, override.motionId(), "The test is over."));
            for (ProposalVersion version : store.all()) {
                if (version.index().equals(index) && version.state() != ProposalState.SUPERSEDED) {
                    motions.supersede(Actor.SYSTEM, approval.code(), version.subject(), "The test is over.");
                    store.move(
                            Actor.SYSTEM,
                            version,
                            ProposalState.SUPERSEDED,
                            AuditEntry.of("proposal.superseded", "The test is over."));
                }
            }
        });
    }

    void openTheIndex() {
        openTheIndex("2023-03-27");
    }

    void openTheIndex(String pricedOn) {
        newIndices.add(analyst, named("""
                code: @
                name: A small index
                methodology: fixed-income
                currency: USD
                calendar: USGS
                criteria: {issuers: [@], min_par: 250000000, rating: {best: AAA, worst: BBB-}}
                """));
        load(
                "bonds.csv", """
                id,name,issuer,currency,country,coupon_type,coupon,issue_date,maturity,amount
                @-A,Alder <b>2033</b>,@,USD,US,zero,0,2020-03-27,2033-03-27,600000000
                @-B,=Birch\\2030,@,USD,US,zero,0,2020-03-27,2030-03-27,400000000
                @-C,Cedar 2028,@,USD,US,zero,0,2023-03-10,2028-03-27,400000000
                @-D,Dogwood 2035,@,USD,US,zero,0,2020-03-27,2035-03-27,100000000
                """,
                "ratings.csv", """
                date,id,agency,rating
                2020-03-27,@-A,sp,A
                2020-03-27,@-B,sp,BBB
                2023-03-15,@-B,sp,BB+
                2023-03-10,@-C,sp,AA
                2020-03-27,@-D,sp,A
                """,
                "prices.csv", prices(pricedOn, 100),
                "members.csv", """
                index,id,entered,left,par
                @,@-A,2022-01-31,,600000000
                @,@-B,2022-01-31,,400000000
                """);
    }

    static String prices(String day, int bidOfA) {
        return "date,id,bid\nX,@-A,%d\nX,@-B,100\nX,@-C,100\nX,@-D,100\n"
                .formatted(bidOfA)
                .replace("X", day);
    }

    /** Takes names and contents in turn, and waits for the runs that the import starts. */
    void load(String... files) {
        imports.load(
                analyst,
                IntStream.range(0, files.length / 2)
                        .mapToObj(n ->
                                Upload.of(files[2 * n], named(files[2 * n + 1]).getBytes(UTF_8)))
                        .toList());
        settle();
    }

    void settle() {
        jdbc.sql("select id from job where kind = 'proposal.recheck' and state in ('WAITING', 'RUNNING')")
                .query(UUID.class)
                .list()
                .forEach(jobs::await);
    }

    String named(String text) {
        return text.replace("@", index);
    }

    void today(String day) {
        clock.moveTo(LocalDate.parse(day).atTime(12, 0).toInstant(ZoneOffset.UTC));
    }

    long await(JobStatus submitted) {
        JobStatus job = jobs.await(submitted.id());
        assertThat(job.problems()).isEmpty();
        return Long.parseLong(job.link().replaceAll("\\D", ""));
    }

    ProposalVersion run(String month) {
        return store.byId(await(proposals.run(analyst, index, month, null)));
    }

    ProposalVersion underReview() {
        return proposals.submit(analyst, run("2023-03").id(), "");
    }

    ProposalVersion approved() {
        ProposalVersion version = underReview();
        committees.carry(version.motionId());
        return now(version);
    }

    ProposalVersion announced() {
        return proposals.announce(analyst, approved().id(), "Funds asked for more time.");
    }

    ProposalVersion now(ProposalVersion version) {
        return store.byId(version.id());
    }

    ProposalVersion newest() {
        return store.versions(index, REBALANCE).get(0);
    }

    StoredLine line(ProposalVersion version, String bond) {
        return lines.find(version.id(), index + "-" + bond).orElseThrow();
    }
}
