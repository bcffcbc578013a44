package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.rebalance.Rebalance.TableRow;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.studio.DraftStore.Field;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Asks for a draft's impact and backtest, keeps them, and shows them to those who may see a coming rebalance. */
@Service
public class Assessments {
    private static final int USUAL_REBALANCES = 12;
    private static final int MOST_REBALANCES = 120;

    private final Drafts drafts;
    private final DraftStore store;
    private final Universes universes;
    private final Committees committees;
    private final Motions motions;
    private final ContentStore content;
    private final Jobs jobs;

    Assessments(
            Drafts drafts,
            DraftStore store,
            Universes universes,
            Committees committees,
            Motions motions,
            ContentStore content,
            Jobs jobs) {
        this.drafts = drafts;
        this.store = store;
        this.universes = universes;
        this.committees = committees;
        this.motions = motions;
        this.content = content;
        this.jobs = jobs;
    }

    @Transactional
    public JobStatus assess(Actor actor, long id) {
        actor.require(Role.AUTHOR);
        Draft draft = runnable(id).draft();
        return jobs.submit(actor, ImpactJob.KIND, "Impact of \"" + draft.title() + "\"", new ImpactJob.Request(id));
    }

    @Transactional
    public JobStatus backtest(Actor actor, long id, @Nullable String index, @Nullable Integer rebalances) {
        actor.require(Role.AUTHOR);
        Workspace work = runnable(id);
        String code =
                work.rules().index(Typed.required("Index", index, Typed.LINE)).code();
        int count = rebalances == null ? USUAL_REBALANCES : rebalances;
        if (count < 1 || count > MOST_REBALANCES) {
            throw new BadInput("Rebalances is " + count + ", but must be from 1 to " + MOST_REBALANCES + ".");
        }
        return jobs.submit(actor, BacktestJob.KIND, "Backtest of " + code, new BacktestJob.Request(id, code, count));
    }

    public Optional<ImpactReport> impact(Actor actor, Draft draft) {
        return read(draft.impact(), ImpactReport.class)
                .map(report -> report.about(sight(actor, draft), committees.sight(actor)));
    }

    public Optional<BacktestReport> lastBacktest(Actor actor, Draft draft) {
        return read(draft.backtest(), BacktestReport.class)
                .filter(report -> sight(actor, draft).test(report.index()));
    }

    /** The counts give away a coming rebalance, so they are for authors and for those in the index's confidence. */
    public Predicate<String> sight(Actor actor) {
        return actor.has(Role.AUTHOR) ? index -> true : committees.sight(actor);
    }

    /** How many of today's bonds match each row, when the index is next rebalanced under these rules. */
    @Transactional(noRollbackFor = BadInput.class)
    public Map<TableRow, Long> rowCounts(Actor actor, Rulebook rules, IndexDefinition index) {
        if (!actor.has(Role.AUTHOR)) {
            committees.requireSight(actor, index.code());
        }
        return universes.today(rules, index).rebalance().rowCounts();
    }

    /** Open, abreast of the approved rules, and free of errors. */
    Workspace runnable(long id) {
        Workspace work = drafts.open(id);
        if (!work.draft().isOpen()) {
            throw new Conflict("This draft is no longer open, and keeps the impact that it had.");
        }
        if (!work.moved().isEmpty()) {
            throw new Conflict("The approved rules have changed. Bring the draft up to date first.");
        }
        RulebookCheck.requireNoErrors(work.rules());
        return work;
    }

    /** The draft was not locked while the report was worked out, so it may have been edited since. */
    String keep(Actor actor, Workspace work, Field field, Object report, String sentence) {
        Draft draft = store.lockOpen(work.draft().id());
        if (!draft.patch().equals(work.draft().patch())
                || !drafts.open(draft).moved().isEmpty()) {
            throw new Conflict("The draft changed while this was running. Run it again.");
        }
        String name = field.name().toLowerCase(Locale.ROOT);
        String hash = content.putJson(report);
        store.set(draft.id(), field, hash);
        drafts.record(actor, draft, AuditEntry.of("draft.assessed", sentence).content(name, hash));
        return draft.page() + "/" + name;
    }

    /** Whoever follows the vote sees its impact on every index. */
    private Predicate<String> sight(Actor actor, Draft draft) {
        return draft.motion() != null && motions.maySee(actor, draft.motion()) ? index -> true : sight(actor);
    }

    private <T> Optional<T> read(@Nullable String hash, Class<T> type) {
        return Optional.ofNullable(hash).map(stored -> content.json(stored, type));
    }
}
