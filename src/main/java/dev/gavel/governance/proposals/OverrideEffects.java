package dev.gavel.governance.proposals;

import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.review.Effect;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.committee.Matter;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Works out what an override would do, and then puts it to the committee. */
@Service
@Transactional
class OverrideEffects implements Job<OverrideTerms> {
    static final String KIND = "override.propose";

    /** What is voted on. */
    record Paper(OverrideTerms terms, @Nullable Effect effect) {}

    private final OverrideStore store;
    private final Rebalances rebalances;
    private final Motions motions;
    private final ContentStore contents;
    private final JsonMapper json;

    OverrideEffects(
            OverrideStore store, Rebalances rebalances, Motions motions, ContentStore contents, JsonMapper json) {
        this.store = store;
        this.rebalances = rebalances;
        this.motions = motions;
        this.contents = contents;
        this.json = json;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<OverrideTerms> payloadType() {
        return OverrideTerms.class;
    }

    /** Asking twice makes one motion. */
    @Override
    public String run(Actor actor, OverrideTerms terms, Progress progress) {
        store.lock(terms);
        Optional<IndexOverride> same = store.proposed().stream()
                .filter(other -> other.terms().equals(terms))
                .findFirst();
        if (same.isPresent()) {
            return same.get().page();
        }
        progress.report(10, "Running the rebalance with and without it");
        long id = store.insert(actor, terms);
        Determination baseline = baseline(terms);
        store.setEffect(id, effect(id, terms, baseline), rebalances.key(baseline));
        return move(
                actor,
                id,
                AuditEntry.of("override.proposed", "Proposed override " + id + ": " + terms.title() + ".")
                        .why(terms.rationale()));
    }

    /** The vote is on the terms and their effect, so inputs that change the effect void it. */
    void reassess(long id) {
        store.lock(store.find(id).orElseThrow().terms());
        IndexOverride override = store.find(id).orElseThrow();
        if (override.state() != IndexOverride.State.PROPOSED || !isStale(override)) {
            return;
        }
        Determination baseline = baseline(override.terms());
        Effect effect = effect(id, override.terms(), baseline);
        boolean changed = !effect.equals(override.effect());
        if (changed) {
            motions.supersede(Actor.SYSTEM, OverrideMotions.KIND, Long.toString(id), "New inputs changed its effect.");
        }
        if (store.setEffect(id, effect, rebalances.key(baseline)) && changed) {
            move(
                    Actor.SYSTEM,
                    id,
                    AuditEntry.of("override.assessed", "New inputs changed the effect of override " + id + "."));
        }
    }

    boolean isStale(IndexOverride override) {
        return !override.checked().equals(rebalances.key(baseline(override.terms())));
    }

    private String move(Actor actor, long id, AuditEntry entry) {
        IndexOverride override = store.find(id).orElseThrow();
        OverrideTerms terms = override.terms();
        String subject = Long.toString(id);
        String hash = contents.put(json.writeValueAsBytes(new Paper(terms, override.effect())));
        store.log(actor, id, entry.content("override", hash));
        Set<String> silent = Recusals.after(motions, OverrideMotions.KIND, subject);
        if (!actor.name().equals(override.proposedBy())) {
            silent.add(override.proposedBy());
        }
        Matter matter = Matter.of(OverrideMotions.KIND, subject, terms.title(), hash, override.page());
        store.setMotion(
                id,
                motions.make(
                                actor,
                                matter.about(terms.index())
                                        .because(terms.rationale())
                                        .barring(silent))
                        .id());
        return override.page();
    }

    /** The first rebalance that it touches, without it. */
    Determination baseline(OverrideTerms terms) {
        return rebalances.pin(terms.index(), firstTouched(terms));
    }

    RebalanceDates firstTouched(OverrideTerms terms) {
        Schedule schedule = rebalances.schedule(terms.index(), terms.from());
        if (terms.kind() == OverrideKind.MOVE_REBALANCE) {
            return schedule.scheduledOn(LocalDate.parse(terms.subject()));
        }
        RebalanceDates dates = schedule.from(terms.from());
        return dates.rebalance().isBefore(terms.from()) ? schedule.after(dates) : dates;
    }

    private Effect effect(long id, OverrideTerms terms, Determination baseline) {
        List<Determination.Input> inputs = new ArrayList<>(baseline.inputs());
        inputs.add(store.file(List.of(terms.ruling(id, terms.until()))));
        Determination trial =
                Determination.of(baseline.kind(), baseline.index(), baseline.parameters(), baseline.rulebook(), inputs);
        return Effect.between(
                rebalances.open(baseline).propose(), rebalances.open(trial).propose(), terms.subject());
    }
}
