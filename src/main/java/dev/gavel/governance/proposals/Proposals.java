package dev.gavel.governance.proposals;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Refused;
import dev.gavel.governance.platform.Role;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What people do with proposals. Until one is announced, only its committee, its analysts and compliance know of it. */
@Service
public class Proposals {
    private final ProposalStore store;
    private final Rebalances rebalances;
    private final Approval approval;
    private final Announcer announcer;
    private final Committees committees;
    private final HeldPrices heldPrices;
    private final Jobs jobs;
    private final Clock clock;

    Proposals(
            ProposalStore store,
            Rebalances rebalances,
            Approval approval,
            Announcer announcer,
            Committees committees,
            HeldPrices heldPrices,
            Jobs jobs,
            Clock clock) {
        this.store = store;
        this.rebalances = rebalances;
        this.approval = approval;
        this.announcer = announcer;
        this.committees = committees;
        this.heldPrices = heldPrices;
        this.jobs = jobs;
        this.clock = clock;
    }

    /**
     * What a reader should know of a version besides its content.
     *
     * @param insider whether the reader may see the index's confidential matters
     * @param stale its inputs have changed, and it has yet to be run on the new ones
     * @param restates approving it would rescind an announced version
     * @param early the cut-off has not come yet
     * @param obstacles what stands in the way of its next step
     * @param bondsOnHold whose price is kept out of the index's level, but not out of these weights
     * @param versions of the same rebalance, as far as the reader may see them, newest first
     */
    public record Situation(
            boolean insider,
            boolean stale,
            boolean restates,
            boolean early,
            boolean provisional,
            List<String> obstacles,
            List<String> bondsOnHold,
            List<ProposalVersion> versions) {}

    /**
     * Starts a run.
     *
     * @param period a month, or for an index that rebalances more often, any day up to the rebalance
     * @param asOf the day of a preview
     */
    public JobStatus run(Actor actor, @Nullable String index, @Nullable String period, @Nullable LocalDate asOf) {
        actor.require(Role.ANALYST);
        Problems problems = new Problems();
        String code = problems.line("Index", index);
        String when = problems.line("Month", period);
        problems.raise();
        RebalanceDates dates = datesOf(code, when);
        if (!committees.maySee(actor, code)) {
            throw new Refused("Only the analysts of its committee may run " + code + ".");
        }
        if (asOf != null && (asOf.isAfter(LocalDate.now(clock)) || asOf.isAfter(dates.effective()))) {
            throw new BadInput("Preview as of: this must be no later than today, nor than the effective date, "
                    + dates.effective() + ".");
        }
        String title = "%s the %s rebalance of %s"
                .formatted(
                        asOf == null ? "Running" : "Previewing", code, ProposalVersion.DAY.format(dates.rebalance()));
        return jobs.submit(actor, RunJob.KIND, title, new RunJob.Request(code, dates.knownOn(asOf)));
    }

    /** Asking twice makes one motion. */
    @Transactional
    public ProposalVersion submit(Actor actor, long id, @Nullable String rationale) {
        ProposalVersion version = held(actor, id);
        if (version.state() == ProposalState.UNDER_REVIEW) {
            return version;
        }
        if (version.state() != ProposalState.DRAFT) {
            throw new Conflict("Only a draft can be put to the committee. Open the proposal again.");
        }
        return approval.submit(actor, version, optional("Rationale", rationale));
    }

    /** Asking twice makes one notice. */
    @Transactional
    public ProposalVersion announce(Actor actor, long id, @Nullable String reason) {
        ProposalVersion version = held(actor, id);
        return version.state().isPublic() ? version : announcer.announce(actor, version, optional("Reason", reason));
    }

    /** Sets a draft aside. */
    @Transactional
    public ProposalVersion discard(Actor actor, long id, @Nullable String reason) {
        ProposalVersion version = held(actor, id);
        String why = Problems.requireText("Reason", reason);
        if (version.state() != ProposalState.DRAFT) {
            throw new Conflict(
                    "Only a draft can be discarded. If it is under review, its mover or the chair can withdraw the motion.");
        }
        if (store.standing(version.index(), version.dates().scheduled())
                .filter(standing -> standing.state() == ProposalState.APPROVED)
                .isPresent()) {
            throw new Conflict(
                    "The approved version was run on older inputs. Only the committee can prefer it, by rejecting this one.");
        }

        String sentence = "Discarded version %d of the %s.".formatted(version.version(), version.title());
        return store.move(
                actor,
                version,
                ProposalState.SUPERSEDED,
                AuditEntry.of("proposal.discarded", sentence).why(why));
    }

    /** A confidential version answers just as one that does not exist. */
    public ProposalVersion get(Actor actor, long id) {
        return store.find(id)
                .flatMap(version ->
                        committees.maySee(actor, version.index()) ? Optional.of(version) : version.forOutsiders())
                .orElseThrow(() -> new NotFound("There is no such proposal, or it has not been announced."));
    }

    public Paged<ProposalVersion> search(
            Actor actor, @Nullable String index, @Nullable ProposalState state, Paging paging) {
        List<String> confided =
                store.indices().stream().filter(committees.sight(actor)).toList();
        return store.search(confided, optional("Index", index), state, paging);
    }

    /** The bond indices whose confidential matters the actor may see. */
    public List<IndexDefinition> confided(Actor actor) {
        Predicate<String> sight = committees.sight(actor);
        return rebalances.indices().stream()
                .filter(index -> sight.test(index.code()))
                .toList();
    }

    public Situation situation(Actor actor, ProposalVersion version) {
        boolean insider = committees.maySee(actor, version.index());
        boolean open = insider && (version.state().isPending() || version.state() == ProposalState.APPROVED);
        boolean stale = open && rebalances.isStale(version) && store.isLive(version.id());
        List<String> obstacles = !open || stale
                ? List.of()
                : version.state().isPending()
                        ? approval.obstacles(version)
                        : announcer.obstacle(version).stream().toList();
        return new Situation(
                insider,
                stale,
                approval.restates(version),
                open && announcer.isBeforeCutOff(version),
                version.state().isPublic() && version.hasProvisionalWeights(clock.getZone()),
                obstacles,
                open ? heldPrices.bondsOnHold(version.index()) : List.of(),
                store.versions(version.index(), version.dates().scheduled()).stream()
                        .filter(other -> insider || other.announcedAt() != null)
                        .toList());
    }

    private ProposalVersion held(Actor actor, long id) {
        actor.require(Role.ANALYST, Role.CHAIR);
        String index = get(actor, id).index();
        committees.requireSight(actor, index);
        store.lockSoon(index);
        return store.byId(id);
    }

    private RebalanceDates datesOf(String index, String period) {
        if (period.matches("(19|2\\d)\\d\\d-\\d\\d(-\\d\\d)?")) {
            try {
                if (period.length() == "YYYY-MM".length()) {
                    YearMonth month = YearMonth.parse(period);
                    return rebalances.schedule(index, month.atEndOfMonth()).in(month);
                }
                LocalDate day = LocalDate.parse(period);
                return rebalances.schedule(index, day).from(day);
            } catch (DateTimeParseException noSuchDay) {
                throw new BadInput("Month: there is no " + period + ".");
            }
        }
        throw new BadInput("Month: write it as 2024-05, or give the day of the rebalance, as 2024-05-31.");
    }

    private static String optional(String label, @Nullable String typed) {
        Problems problems = new Problems();
        String text = problems.optionalText(label, typed);
        problems.raise();
        return text;
    }
}
