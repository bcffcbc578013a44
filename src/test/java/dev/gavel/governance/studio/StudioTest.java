package dev.gavel.governance.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.governance.BrowserTest;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/** An author, and the studio's services. */
abstract class StudioTest extends BrowserTest {
    static final String LIQUID = "usd-liquid-ig/eligibility.dmn";

    @Autowired
    Drafts drafts;

    @Autowired
    TableEdits tables;

    @Autowired
    Assessments assessments;

    @Autowired
    Consultations consultations;

    @Autowired
    Submissions submissions;

    @Autowired
    Rulebooks rulebooks;

    @Autowired
    NewIndices newIndices;

    @Autowired
    CommitteeFixture committees;

    Actor author;

    @BeforeEach
    void hireAnAuthor() {
        author = account(Role.AUTHOR);
    }

    long draft() {
        return drafts.start(author, "A change", "It is better.").id();
    }

    Table table(long draft, String name) {
        return RuleFiles.table(drafts.open(draft).rules(), LIQUID, name);
    }

    void effectiveOn(long draft, LocalDate day) {
        drafts.describe(author, draft, new Drafts.Description("A change", "It is better.", day, null));
    }

    String finish(JobStatus job) {
        JobStatus done = jobs.await(job.id());
        assertThat(done.problems()).isEmpty();
        return done.link();
    }

    void moveTo(LocalDate day) {
        clock.moveTo(day.atTime(12, 0).toInstant(ZoneOffset.UTC));
    }
}
