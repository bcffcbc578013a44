package dev.gavel.governance.proposals;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rebalance.Explanation;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.replay.Determination;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Matter;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A committee's departures from the rules. Only its members, its analysts and compliance see them. */
@Service
public class Overrides {
    private static final int MOST_PRECEDENTS = 10;

    private final OverrideStore store;
    private final OverrideEffects effects;
    private final OverrideMotions decisions;
    private final Rebalances rebalances;
    private final Verdicts verdicts;
    private final Committees committees;
    private final Motions motions;
    private final ContentStore contents;
    private final Jobs jobs;

    Overrides(
            OverrideStore store,
            OverrideEffects effects,
            OverrideMotions decisions,
            Rebalances rebalances,
            Verdicts verdicts,
            Committees committees,
            Motions motions,
            ContentStore contents,
            Jobs jobs) {
        this.store = store;
        this.effects = effects;
        this.decisions = decisions;
        this.rebalances = rebalances;
        this.verdicts = verdicts;
        this.committees = committees;
        this.motions = motions;
        this.contents = contents;
        this.jobs = jobs;
    }

    /** Checks the override at once, and starts the job that works out its effect and makes the motion. */
    public JobStatus propose(Actor actor, OverrideForm form) {
        actor.require(Role.ANALYST, Role.MEMBER);
        OverrideTerms terms = form.terms();
        committees.requireSight(actor, terms.index());
        decisions.whyTooLate(terms).ifPresent(obstacle -> {
            throw new BadInput(obstacle);
        });
        if (terms.kind() == OverrideKind.MOVE_REBALANCE) {
            checkMove(terms);
        } else {
            checkReach(terms);
        }
        return jobs.submit(actor, OverrideEffects.KIND, "Working out the effect: " + terms.title(), terms);
    }

    /** Moves to end an override before its expiry. */
    @Transactional
    public Motion end(Actor actor, long id, @Nullable String reason) {
        actor.require(Role.ANALYST, Role.MEMBER);
        IndexOverride override = get(actor, id);
        String why = Problems.requireText("Reason", reason);
        decisions.whyNotEnded(override).ifPresent(obstacle -> {
            throw new Conflict(obstacle);
        });
        String title = "End override " + id + ": " + override.terms().title();
        Matter matter = Matter.of(
                OverrideMotions.KIND,
                id + OverrideMotions.ENDING,
                title,
                contents.put(title.getBytes(UTF_8)),
                override.page());
        return motions.make(actor, matter.about(override.terms().index()).because(why));
    }

    public IndexOverride get(Actor actor, long id) {
        return store.find(id)
                .filter(override -> committees.maySee(actor, override.terms().index()))
                .orElseThrow(
                        () -> new NotFound("There is no such override, or it is confidential to another committee."));
    }

    /** Those that await a vote come first. What is null or empty matches everything. */
    public List<IndexOverride> search(
            Actor actor, @Nullable String index, @Nullable OverrideKind kind, @Nullable String subject) {
        Predicate<String> sight = committees.sight(actor);
        return store.all().stream()
                .filter(each -> sight.test(each.terms().index()))
                .filter(each ->
                        index == null || index.isEmpty() || each.terms().index().equals(index))
                .filter(each -> kind == null || each.terms().kind() == kind)
                .filter(each -> subject == null
                        || subject.isBlank()
                        || each.terms().subject().equalsIgnoreCase(subject.strip()))
                .toList();
    }

    /** Those that shape a rebalance, or would if they carried. */
    public List<IndexOverride> bearingOn(Actor actor, ProposalVersion version) {
        LocalDate day = version.dates().rebalance();
        return search(actor, version.index(), null, null).stream()
                .filter(each ->
                        each.state() != IndexOverride.State.REJECTED && each.state() != IndexOverride.State.WITHDRAWN)
                .filter(each ->
                        each.ruling().filter(ruling -> ruling.standsOn(day)).isPresent())
                .toList();
    }

    /** The latest decisions of a kind, in any index that the actor may see, so that like cases are decided alike. */
    public List<IndexOverride> precedents(Actor actor, OverrideKind kind, long before) {
        return search(actor, null, kind, null).stream()
                .filter(each -> each.id() < before)
                .filter(each ->
                        each.state() != IndexOverride.State.PROPOSED && each.state() != IndexOverride.State.WITHDRAWN)
                .limit(MOST_PRECEDENTS)
                .toList();
    }

    /** The latest motion to end it, if there has been one. */
    public Optional<Motion> ending(IndexOverride override) {
        return motions.latest(OverrideMotions.KIND, override.id() + OverrideMotions.ENDING);
    }

    public boolean canEnd(IndexOverride override) {
        return decisions.whyNotEnded(override).isEmpty()
                && ending(override).filter(Motion::isOpen).isEmpty();
    }

    /** What has carried, for a calculation. It does not check who asks. */
    public List<Ruling> rulings(String index) {
        return store.rulings(index);
    }

    /** The same as a stored overrides.csv; none if nothing has carried. */
    public List<Determination.Input> pinned(String index) {
        return store.pinned(index);
    }

    private void checkMove(OverrideTerms terms) {
        Schedule schedule = rebalances.schedule(terms.index(), terms.from());
        RebalanceDates dates = effects.firstTouched(terms);
        LocalDate instead = LocalDate.parse(terms.value());
        LocalDate earliest = schedule.before(dates).effective();
        Problems problems = new Problems();
        problems.addIf(
                !dates.scheduled().toString().equals(terms.subject()),
                "Scheduled date: %s has no rebalance on that day. The nearest is on %s."
                        .formatted(terms.index(), dates.scheduled()));
        problems.addIf(instead.equals(dates.rebalance()), "New date: the rebalance is on that day already.");
        problems.addIf(!schedule.calendar().isBusinessDay(instead), "New date: " + instead + " is not a business day.");
        problems.addIf(
                !instead.isAfter(earliest) || !instead.isBefore(dates.next()),
                "New date: it must lie between the rebalances of %s and %s.".formatted(earliest, dates.next()));
        problems.raise();
    }

    /** An override that could do nothing is a mistake, and is refused. */
    private void checkReach(OverrideTerms terms) {
        LocalDate rebalance = effects.firstTouched(terms).rebalance();
        if (terms.kind() != OverrideKind.SET_PRICE && terms.until().isBefore(rebalance)) {
            throw new BadInput("Expiry: it must last until the rebalance of " + rebalance + " at least.");
        }
        if (!terms.kind().concernsBond()) {
            return;
        }
        Explanation bond = verdicts.on(effects.baseline(terms), terms.subject()).explanation();
        if (bond == null) {
            throw new BadInput(
                    "Bond: no bond \"%s\" is known for the rebalance of %s.".formatted(terms.subject(), rebalance));
        }
        boolean member = bond.line().spell() != null;
        if (member && terms.kind() == OverrideKind.BLOCK) {
            throw new BadInput("Bond: " + terms.subject() + " is a member already. To take it out, remove it.");
        }
        if (!member
                && EnumSet.of(OverrideKind.KEEP, OverrideKind.REMOVE, OverrideKind.REMOVE_NOW)
                        .contains(terms.kind())) {
            throw new BadInput("Bond: %s is not a member of %s going into the rebalance of %s."
                    .formatted(terms.subject(), terms.index(), rebalance));
        }
    }
}
