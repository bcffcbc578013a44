package dev.gavel.governance.publishing;

import dev.gavel.engine.bondindex.Approvals;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Conventions;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.engine.replay.PublicationReplay;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.proposals.Compositions;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.ProposalState;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.Proposals;
import dev.gavel.governance.proposals.Rebalances;
import dev.gavel.governance.registers.RegisterFiles;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the committee has decided that a bond index holds. */
@Component
public class Holdings {
    /** A rebalance that has been announced. */
    public record Change(LocalDate effective, long additions, long deletions, long parChanges, String link) {}

    private final Compositions compositions;
    private final Proposals proposals;
    private final Rebalances rebalances;
    private final Overrides overrides;
    private final RegisterFiles registers;
    private final Clock clock;

    Holdings(
            Compositions compositions,
            Proposals proposals,
            Rebalances rebalances,
            Overrides overrides,
            RegisterFiles registers,
            Clock clock) {
        this.compositions = compositions;
        this.proposals = proposals;
        this.rebalances = rebalances;
        this.overrides = overrides;
        this.registers = registers;
        this.clock = clock;
    }

    /** Newest first. */
    public List<Change> changes(String index) {
        return standing(index).stream()
                .filter(version -> version.state().isPublic())
                .map(version -> new Change(
                        version.dates().effective(),
                        version.summary().count(Action.ADD),
                        version.summary().count(Action.DELETE),
                        version.summary().count(Action.CHANGE),
                        version.page()))
                .sorted(Comparator.comparing(Change::effective).reversed())
                .toList();
    }

    /** Every bond that the index has held on or after a day. */
    public Set<String> membersSince(String index, LocalDate day) {
        LocalDate from = Objects.requireNonNullElse(rebalanceDays(index).lower(day), day);
        Set<String> ids = new HashSet<>();
        standing(index).stream()
                .filter(version -> !version.dates().effective().isBefore(from))
                .forEach(version -> compositions.forEachHeld(version, line -> ids.add(line.id())));
        return ids;
    }

    /** The days after whose close an approved composition takes effect. */
    NavigableSet<LocalDate> rebalanceDays(String index) {
        return standing(index).stream()
                .map(version -> version.dates().effective())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The first composition, from a day on, whose weights still await the prices of its weighting date. */
    Optional<LocalDate> firstProvisional(String index, LocalDate from) {
        return standing(index).stream()
                .filter(version -> version.hasProvisionalWeights(clock.getZone()))
                .map(version -> version.dates().effective())
                .filter(day -> !day.isBefore(from))
                .findFirst();
    }

    /** The very proposal files that were voted on or announced, and the committee's rulings. */
    void pin(Rulebook rulebook, IndexDefinition index, LocalDate from, LocalDate through, Instant knownAt, Pins pins) {
        registers.knownAt(knownAt).forEach(pins::add);
        overrides.pinned(index.code()).forEach(pins::add);
        List<Approvals.Entry> entries = new ArrayList<>();
        int forwardsFrom = new Conventions(rulebook, index).of("Previews").whole("day_of_month");
        for (ProposalVersion preview : forwardsFrom == 0 ? List.<ProposalVersion>of() : previews(index.code())) {
            RebalanceDates dates = preview.dates();
            LocalDate first = dates.month().atDay(1).plusDays(forwardsFrom - 1L);
            LocalDate known = dates.asOf() != null && dates.asOf().isAfter(first) ? dates.asOf() : first;
            if (dates.effective().isAfter(from) && !known.isAfter(through)) {
                entries.add(entry(preview, known, pins));
            }
        }
        String spells = null;
        for (ProposalVersion version : standing(index.code())) {
            Instant announced = version.announcedAt();
            LocalDate known = announced == null ? null : LocalDate.ofInstant(announced, clock.getZone());
            LocalDate effective = version.dates().effective();
            if (!effective.isBefore(from)
                    && (!effective.isAfter(through) || (known != null && !known.isAfter(through)))) {
                entries.add(entry(version, known, pins));
                spells = version.members();
            }
        }
        if (spells != null) {
            pins.add(new Input(PublicationReplay.DECISION, Approvals.SPELLS, spells));
        }
        pins.decision(Approvals.FILE, Approvals.write(entries));
    }

    /** One whose rebalance has been moved since does not take effect until the committee approves it for the new day. */
    private List<ProposalVersion> standing(String index) {
        return compositions.approved(index).stream()
                .filter(version -> version.state() == ProposalState.EFFECTIVE || isOnSchedule(version))
                .toList();
    }

    private boolean isOnSchedule(ProposalVersion version) {
        RebalanceDates dates = version.dates();
        return rebalances
                .schedule(version.index(), dates.scheduled())
                .scheduledOn(dates.scheduled())
                .effective()
                .equals(dates.effective());
    }

    /** Only those of the methodology's timetable. An analyst's own preview is confidential. */
    private List<ProposalVersion> previews(String index) {
        return proposals.search(Actor.SYSTEM, index, ProposalState.PREVIEW, Paging.FIRST).items().stream()
                .filter(preview -> preview.madeBy().equals(Actor.SYSTEM.name()))
                .sorted(Comparator.comparing(
                                (ProposalVersion preview) -> preview.dates().pricing())
                        .thenComparing(ProposalVersion::id))
                .toList();
    }

    private static Approvals.Entry entry(ProposalVersion version, @Nullable LocalDate announced, Pins pins) {
        String file = "proposal-" + version.id() + ".csv";
        pins.add(new Input(PublicationReplay.DECISION, file, version.result()));
        return new Approvals.Entry(
                file,
                version.dates().reference(),
                version.dates().effective(),
                version.state().isStanding(),
                announced);
    }
}
