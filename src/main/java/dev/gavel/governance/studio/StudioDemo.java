package dev.gavel.governance.studio;

import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.governance.platform.DemoStep;
import java.time.Clock;
import java.time.LocalDate;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A draft under way: the minimum is raised, its impact is in, the market has been asked, and some scenarios need mending. */
@Component
@Order(80)
class StudioDemo implements DemoStep {
    private static final String FILE = "usd-liquid-ig/eligibility.dmn";

    private final Drafts drafts;
    private final TableEdits tables;
    private final Assessments assessments;
    private final Consultations consultations;
    private final Clock clock;

    StudioDemo(Drafts drafts, TableEdits tables, Assessments assessments, Consultations consultations, Clock clock) {
        this.drafts = drafts;
        this.tables = tables;
        this.assessments = assessments;
        this.consultations = consultations;
        this.clock = clock;
    }

    @Override
    public void run() {
        String title = "Raise the minimum amount to USD 1 billion";
        String rationale = "Issues have grown, and funds that track the index find the smallest bonds costly to trade.";
        long id = drafts.start(AUTHOR, title, rationale).id();
        Table amount = RuleFiles.table(drafts.open(id).rules(), FILE, "Amount");
        Table raised = amount.withRows(amount.rows().stream()
                .map(row -> row.stream()
                        .map(cell -> cell.replace("750000000", "1000000000"))
                        .toList())
                .toList());
        tables.save(AUTHOR, id, FILE, raised, amount.fingerprint());
        LocalDate effective = LocalDate.now(clock).plusMonths(3).withDayOfMonth(1);
        drafts.describe(AUTHOR, id, new Drafts.Description(title, rationale, effective, null));
        consultations.open(AUTHOR, id, null, null);
        consultations.respond(
                AUTHOR,
                id,
                "An exchange-traded fund",
                null,
                "We support it, but ask that the deletions be spread over two rebalances.");
        // It finishes in the background, so that the demo does not wait for it.
        assessments.assess(AUTHOR, id);
    }
}
