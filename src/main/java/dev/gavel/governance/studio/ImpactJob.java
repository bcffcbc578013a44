package dev.gavel.governance.studio;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.drafting.Impact;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.studio.ImpactReport.Omission;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Runs the next rebalance of each affected index with the draft and without it. */
@Component
class ImpactJob implements Job<ImpactJob.Request> {
    static final String KIND = "impact";

    record Request(long draft) {}

    private final Drafts drafts;
    private final Assessments assessments;
    private final Universes universes;
    private final Clock clock;
    /** An author tries one figure after another against the same rules in force. */
    private final Cache<List<Object>, Impact.Run> baselines =
            CacheBuilder.newBuilder().maximumSize(10).softValues().build();

    ImpactJob(Drafts drafts, Assessments assessments, Universes universes, Clock clock) {
        this.drafts = drafts;
        this.assessments = assessments;
        this.universes = universes;
        this.clock = clock;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<Request> payloadType() {
        return Request.class;
    }

    @Override
    public String run(Actor actor, Request request, Progress progress) {
        Workspace work = assessments.runnable(request.draft());
        Rulebook without = drafts.replaced(work);
        Rulebook with = work.patch().applyTo(without);
        List<Impact> found = new ArrayList<>();
        List<Omission> omissions = new ArrayList<>();
        List<IndexDefinition> affected = with.indices().stream()
                .filter(index -> work.changes().stream().anyMatch(change -> change.affects(index)))
                .toList();
        for (IndexDefinition index : affected) {
            progress.report(100 * (found.size() + omissions.size()) / affected.size(), "Rebalancing " + index.code());
            if (!index.isBondIndex()) {
                omissions.add(new Omission(index.code(), "It holds no bonds. A backtest compares its levels.", false));
                continue;
            }
            boolean byTheDraft = false;
            try {
                Impact.Run baseline = without.findIndex(index.code())
                        .map(old -> baseline(without, old))
                        .orElse(null);
                byTheDraft = true;
                List<Change> changes = work.changes().stream()
                        .filter(change -> change.affects(index))
                        .toList();
                found.add(Impact.of(index.code(), baseline, Impact.Run.of(universes.today(with, index)), changes));
            } catch (BadInput stopped) {
                omissions.add(new Omission(index.code(), stopped.problems().get(0), byTheDraft));
            }
        }
        return assessments.keep(
                actor,
                work,
                DraftStore.Field.IMPACT,
                new ImpactReport(clock.instant(), found, omissions),
                "Worked out the draft's impact.");
    }

    private Impact.Run baseline(Rulebook rules, IndexDefinition index) {
        RebalanceDates dates = universes.next(rules, index);
        List<Input> inputs = universes.current(index, dates);
        List<Object> key = List.of(rules.hash(), index.code(), dates, inputs);
        Impact.Run run = baselines.getIfPresent(key);
        if (run == null) {
            run = Impact.Run.of(universes.basis(rules, index, dates, inputs));
            baselines.put(key, run);
        }
        return run;
    }
}
