package dev.gavel.governance.proposals;

import com.google.common.collect.Lists;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Inputs;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.review.Review;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Works a rebalance out from the inputs as they stand, and makes a new version of it if anything is different. */
@Service
@Transactional
class Versions {
    private final ProposalStore store;
    private final Rebalances rebalances;
    private final Lines lines;
    private final ContentStore contents;
    private final Approval approval;
    private final Announcer announcer;
    private final Motions motions;
    private final Clock clock;

    Versions(
            ProposalStore store,
            Rebalances rebalances,
            Lines lines,
            ContentStore contents,
            Approval approval,
            Announcer announcer,
            Motions motions,
            Clock clock) {
        this.store = store;
        this.rebalances = rebalances;
        this.lines = lines;
        this.contents = contents;
        this.approval = approval;
        this.announcer = announcer;
        this.motions = motions;
        this.clock = clock;
    }

    /** The version that the present inputs give, which is an existing one if they change nothing in it. */
    ProposalVersion run(Actor actor, String index, RebalanceDates dates, String occasion, Progress progress) {
        store.lock(index);
        Run run = work(rebalances.pin(index, dates), progress);
        progress.report(75, "Storing the proposal");
        return dates.asOf() == null
                ? propose(actor, run, dates, occasion)
                : preview(actor, run, dates, dates.asOf(), occasion);
    }

    /** Runs a version again if it is live and its inputs have changed. */
    void recheck(long id, String occasion, Progress progress) {
        store.lock(store.byId(id).index());
        ProposalVersion version = store.byId(id);
        if (store.isLive(id) && rebalances.isStale(version)) {
            run(Actor.SYSTEM, version.index(), version.dates(), occasion, progress);
        }
    }

    private Run work(Determination pinned, Progress progress) {
        progress.report(5, "Reading the market");
        Basis basis = rebalances.basis(pinned);
        progress.report(35, "Applying the rules");
        Rebalance rebalance = basis.rebalance();
        Proposal proposal = rebalance.propose();
        if (proposal.lines().isEmpty()) {
            throw new BadInput("No bond is known on " + basis.dates().reference()
                    + ", the cut-off of this rebalance. Import bonds.csv first, or choose a later month.");
        }
        progress.report(55, "Comparing the index before and after");
        Determination determination = pinned.withResult(contents.write(proposal::write));
        contents.put(determination.bytes());
        Schedule schedule = Schedule.of(basis.rulebook(), basis.index(), basis.market());
        Review review = Review.of(basis, rebalance, proposal);
        return new Run(
                determination,
                rebalances.key(pinned),
                review,
                Digests.of(basis, review),
                schedule.periodEnd(schedule.before(basis.dates()).scheduled()).plusDays(1),
                schedule.periodEnd(basis.dates().scheduled()));
    }

    private ProposalVersion preview(Actor actor, Run run, RebalanceDates dates, LocalDate asOf, String occasion) {
        Optional<ProposalVersion> earlier = store.preview(run.determination().index(), dates.scheduled(), asOf);
        if (earlier.filter(run::repeats).isPresent()) {
            return confirm(actor, earlier.get(), run);
        }
        earlier.ifPresent(version -> supersede(actor, version, occasion));
        return add(actor, run, ProposalState.PREVIEW, occasion);
    }

    private ProposalVersion propose(Actor actor, Run run, RebalanceDates dates, String occasion) {
        String index = run.determination().index();
        Optional<ProposalVersion> pending = store.pending(index, dates.scheduled());
        ProposalVersion standing = store.standing(index, dates.scheduled()).orElse(null);
        if (standing != null) {
            // Whatever these inputs change goes into a new version, which has its own vote.
            store.setChecked(standing.id(), run.inputsKey());
        }
        if (pending.filter(run::repeats).isPresent()) {
            return confirm(actor, pending.get(), run);
        }
        pending.ifPresent(version -> supersede(actor, version, occasion));
        if (standing != null && run.repeats(standing)) {
            return confirm(actor, standing, run);
        }
        if (standing != null && actor.isSystem() && wasRejected(run, standing)) {
            return confirm(actor, standing, run, " They give what the committee has rejected.");
        }
        ProposalVersion draft = add(actor, run, ProposalState.DRAFT, occasion);
        if (standing != null && run.updates(standing, clock.getZone())) {
            return announcer.update(standing, draft);
        }
        Optional<Long> lastMotion = pending.filter(version -> version.state() == ProposalState.UNDER_REVIEW)
                .or(() -> Optional.ofNullable(standing).filter(version -> version.state() == ProposalState.APPROVED))
                .map(ProposalVersion::motionId);
        return lastMotion.map(id -> approval.moveAgain(draft, motions.byId(id))).orElse(draft);
    }

    /** Or each day's prices would put the same question to the committee again. A person still may. */
    private boolean wasRejected(Run run, ProposalVersion standing) {
        return store.versions(standing.index(), standing.dates().scheduled()).stream()
                .filter(later -> later.version() > standing.version() && later.state() == ProposalState.REJECTED)
                .anyMatch(run::repeats);
    }

    private ProposalVersion add(Actor actor, Run run, ProposalState state, String occasion) {
        Review review = run.review();
        String members = state == ProposalState.PREVIEW
                ? ""
                : contents.put(Inputs.members(review.proposal().spellsAfter()));
        ProposalVersion version = store.insert(actor, run, state, members, occasion);
        lines.store(version.id(), Lists.transform(review.lines(), StoredLine::of));
        String sentence = "Ran version %d of the %s%s: %s."
                .formatted(
                        version.version(),
                        version.title(),
                        state == ProposalState.PREVIEW
                                ? ", as a preview of " + version.dates().asOf()
                                : "",
                        version.changes());
        store.log(
                actor,
                version,
                AuditEntry.of("proposal.made", sentence)
                        .why(occasion)
                        .content("determination", version.determination()));
        return version;
    }

    private ProposalVersion confirm(Actor actor, ProposalVersion version, Run run) {
        return confirm(actor, version, run, "");
    }

    private ProposalVersion confirm(Actor actor, ProposalVersion version, Run run, String remark) {
        if (!version.checked().equals(run.inputsKey())) {
            store.setChecked(version.id(), run.inputsKey());
            String sentence = "Ran the %s on new inputs, which leave version %d as it is."
                    .formatted(version.title(), version.version());
            store.log(
                    actor,
                    version,
                    AuditEntry.of("proposal.confirmed", sentence + remark)
                            .content("determination", run.determination().hash()));
        }
        return version;
    }

    private void supersede(Actor actor, ProposalVersion version, String occasion) {
        if (version.state() == ProposalState.UNDER_REVIEW) {
            motions.supersede(actor, Approval.KIND, version.subject(), "The proposal has a new version. " + occasion);
        }
        // The committee may have rejected it while this run was under way.
        ProposalVersion now = store.byId(version.id());
        if (now.state() != ProposalState.REJECTED) {
            String sentence = "Superseded version %d of the %s.".formatted(now.version(), now.title());
            store.move(
                    actor,
                    now,
                    ProposalState.SUPERSEDED,
                    AuditEntry.of("proposal.superseded", sentence).why(occasion));
        }
    }
}
