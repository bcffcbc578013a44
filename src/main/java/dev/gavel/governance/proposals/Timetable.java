package dev.gavel.governance.proposals;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.platform.RecurringJob;
import dev.gavel.governance.registers.Terminations;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Does what each index's schedule says is due: previews, the draft after the cut-off, and taking effect. */
@Component
class Timetable implements RecurringJob {
    private static final Logger LOG = LoggerFactory.getLogger(Timetable.class);

    private final ProposalStore store;
    private final Rebalances rebalances;
    private final Versions versions;
    private final Announcer announcer;
    private final Committees committees;
    private final Terminations terminations;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Timetable(
            ProposalStore store,
            Rebalances rebalances,
            Versions versions,
            Announcer announcer,
            Committees committees,
            Terminations terminations,
            TransactionTemplate transaction,
            Clock clock) {
        this.store = store;
        this.rebalances = rebalances;
        this.versions = versions;
        this.announcer = announcer;
        this.committees = committees;
        this.terminations = terminations;
        this.transaction = transaction;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "rebalance-timetable";
    }

    @Override
    public String cron() {
        return "0 5 * * * *";
    }

    /** An index is in use once it has a proposal, or a committee's charter names it. */
    @Override
    public void run() {
        Set<String> inUse = new HashSet<>(store.indices());
        committees
                .remits()
                .committees()
                .forEach(each -> inUse.addAll(each.charter().indices()));
        rebalances.indices().stream()
                .map(IndexDefinition::code)
                .filter(inUse::contains)
                .forEach(this::run);
    }

    void run(String index) {
        attempt(index, () -> store.standing(index).forEach(this::advance));
        attempt(index, () -> prepare(index));
    }

    /** An approved composition is never held unannounced: if nobody has announced it by its effective date, Gavel does. */
    private void advance(ProposalVersion version) {
        if (version.state() == ProposalState.ANNOUNCED && announcer.isDue(version)) {
            announcer.takeEffect(version);
        } else if (version.state() == ProposalState.APPROVED
                && !LocalDate.now(clock).isBefore(version.dates().effective())) {
            if (announcer.obstacle(version).isEmpty()) {
                announcer.announce(Actor.SYSTEM, version, "");
            } else if (announcer.isDue(version)) {
                announcer.announceOverdue(version);
            }
        }
    }

    private void prepare(String index) {
        LocalDate today = LocalDate.now(clock);
        Schedule schedule = rebalances.schedule(index);
        RebalanceDates next = schedule.from(today);
        if (terminations.isTerminated(index, next.effective())) {
            return;
        }
        schedule.previews(next).stream()
                .filter(day -> !day.isAfter(today))
                .max(Comparator.naturalOrder())
                .filter(day -> store.preview(index, next.scheduled(), day).isEmpty())
                .ifPresent(day -> versions.run(
                        Actor.SYSTEM,
                        index,
                        next.knownOn(day),
                        "The methodology has a preview on this day.",
                        Progress.NONE));
        boolean onlyPreviewed = store.versions(index, next.scheduled()).stream()
                .allMatch(version -> version.dates().asOf() != null);
        if (today.isAfter(next.reference()) && onlyPreviewed) {
            versions.run(Actor.SYSTEM, index, next, "The cut-off has passed.", Progress.NONE);
        }
    }

    /** One index's bad data must not hold up the others. */
    private void attempt(String index, Runnable work) {
        try {
            transaction.executeWithoutResult(status -> {
                store.lock(index);
                work.run();
            });
        } catch (BadInput | Conflict problem) {
            LOG.warn("The timetable of {} is held up: {}", index, problem.getMessage());
        }
    }
}
