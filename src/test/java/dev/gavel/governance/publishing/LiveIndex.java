package dev.gavel.governance.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Replay;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.ServiceClock;
import dev.gavel.governance.proposals.Ground;
import dev.gavel.governance.proposals.OverrideForm;
import dev.gavel.governance.proposals.OverrideKind;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.Proposals;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * An index of two equal zero-coupon bonds, one in each of two sectors, that starts at 100 on Thursday 28 February 2019.
 * While both are held, its level is the mean of their prices.
 */
public final class LiveIndex {
    public final String code;
    public final String bank;
    public final String utility;
    public final TestCommittee committee;
    public final Actor analyst;
    private final ApplicationContext beans;

    public LiveIndex(ApplicationContext beans, String code) {
        this(beans, code, "USGS");
    }

    LiveIndex(ApplicationContext beans, String code, String calendar) {
        this.beans = beans;
        this.code = code;
        bank = code + "-A";
        utility = code + "-B";
        at("2019-03-01T08:00");
        committee = beans.getBean(CommitteeFixture.class).governing(code);
        analyst = committee.analyst();
        if (!calendar.equals("USGS")) {
            load("holidays.csv", "calendar,date\n" + calendar + ",2019-01-01");
        }
        define("""
                code: %s
                name: Two bonds
                methodology: fixed-income
                calendar: %s
                criteria: {issuers: [%1$s]}
                children: [{by: sector}]
                """.formatted(code, calendar));
        load("bonds.csv", """
                id,issuer,sector,currency,coupon,maturity,amount
                %2$s,%1$s,Banks,USD,0,2030-01-15,500000000
                %3$s,%1$s,Utilities,USD,0,2030-01-15,500000000""".formatted(code, bank, utility));
        prices("2019-02-22", 100, 100);
        prices("2019-02-28", 100, 100);
        rebalance("2019-02");
    }

    /** Moves the clock, in UTC. */
    public void at(String moment) {
        beans.getBean(ServiceClock.class).moveTo(Instant.parse(moment + ":00Z"));
    }

    /** The evening of a day: its prices arrive, and it is published. */
    public Publisher.Outcome close(String day, double bankBid, double utilityBid) {
        at(day + "T22:30");
        prices(day, bankBid, utilityBid);
        return publish(day);
    }

    public Publisher.Outcome publish(String through) {
        return beans.getBean(Publisher.class).publish(analyst, code, LocalDate.parse(through));
    }

    public void prices(String day, double bankBid, double utilityBid) {
        load("prices.csv", "date,id,bid\n%s,%s,%s\n%1$s,%s,%s".formatted(day, bank, bankBid, utility, utilityBid));
    }

    /** Records a file, and waits for the check of this index's published levels. */
    public void load(String file, String text) {
        beans.getBean(Imports.class).load(analyst, List.of(Upload.of(file, (text + "\n").getBytes(UTF_8))));
        awaitChecks();
    }

    public void awaitChecks() {
        beans.getBean(JdbcClient.class)
                .sql("select id from job where kind = 'correction' and title like ?")
                .param("% " + code)
                .query(UUID.class)
                .list()
                .forEach(this::finish);
    }

    public void define(String yaml) {
        beans.getBean(NewIndices.class).add(Actor.SYSTEM, yaml);
    }

    long propose(String month) {
        String page = finish(beans.getBean(Proposals.class)
                        .run(analyst, code, month, null)
                        .id())
                .link();
        return Long.parseLong(page.replaceAll("\\D", ""));
    }

    public void rebalance(String month) {
        Proposals proposals = beans.getBean(Proposals.class);
        long id = propose(month);
        beans.getBean(CommitteeFixture.class)
                .carry(proposals.submit(analyst, id, "").motionId());
        proposals.announce(analyst, id, "");
    }

    /** Proposes an override, and carries it. */
    public void override(OverrideKind kind, String subject, String value, String from, String until) {
        Overrides overrides = beans.getBean(Overrides.class);
        OverrideForm form = new OverrideForm(
                code,
                kind,
                subject,
                value,
                LocalDate.parse(from),
                LocalDate.parse(until),
                Ground.MARKET_DISRUPTION,
                "A storm");
        finish(overrides.propose(analyst, form).id());
        beans.getBean(CommitteeFixture.class)
                .carry(overrides.search(analyst, code, kind, null).get(0).motionId());
    }

    public Edition on(String day) {
        return beans.getBean(Editions.class).edition(code, LocalDate.parse(day), null);
    }

    public String file(String day, String name) {
        return new String(
                beans.getBean(ContentStore.class).bytes(on(day).files().get(name)), UTF_8);
    }

    /** What an auditor does: works an edition out again from nothing but the content that it names. */
    public void assertReplays(Edition edition) {
        ContentStore content = beans.getBean(ContentStore.class);
        Determination determination = Determination.parse(content.bytes(edition.determination()));
        assertThat(Replay.resultOf(
                        determination, beans.getBean(Rulebooks.class).byHash(determination.rulebook()), content::open))
                .isEqualTo(determination.result());
        assertThat(new String(content.bytes(determination.result()), UTF_8))
                .contains(edition.files().values());
    }

    private JobStatus finish(UUID job) {
        JobStatus status = beans.getBean(Jobs.class).await(job);
        assertThat(status.problems()).isEmpty();
        return status;
    }
}
