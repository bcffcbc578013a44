package dev.gavel.governance.compliance;

import static java.util.Objects.requireNonNull;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.RuleVersion;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.proposals.IndexOverride;
import dev.gavel.governance.proposals.OverrideKind;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.Proposals;
import dev.gavel.governance.proposals.lines.LineFilter;
import dev.gavel.governance.proposals.lines.Lines;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** An index's composition, rules and data at the end of a past day: as Gavel knew them then, or as it does now. */
@Service
public class Retrospect {
    private final Proposals proposals;
    private final Lines lines;
    private final Overrides overrides;
    private final Motions motions;
    private final Rulebooks rulebooks;
    private final RuleVersions versions;
    private final Facts facts;
    private final Clock clock;

    Retrospect(
            Proposals proposals,
            Lines lines,
            Overrides overrides,
            Motions motions,
            Rulebooks rulebooks,
            RuleVersions versions,
            Facts facts,
            Clock clock) {
        this.proposals = proposals;
        this.lines = lines;
        this.overrides = overrides;
        this.motions = motions;
        this.rulebooks = rulebooks;
        this.versions = versions;
        this.facts = facts;
        this.clock = clock;
    }

    /**
     * How an index stood.
     *
     * @param proposal the rebalance in effect; null if the membership is an imported one
     * @param overrides those in force that day
     * @param data the clean files, in the order of recording
     */
    public record Standing(
            String index,
            LocalDate day,
            Instant knownAt,
            @Nullable ProposalVersion proposal,
            Paged<Constituent> constituents,
            List<IndexOverride> overrides,
            String rulebook,
            List<RuleVersion> ruleVersions,
            List<Determination.Input> data) {}

    /**
     * A bond as it was weighed at the rebalance.
     *
     * @param removedOn the close after which the committee has since taken it out, if it has
     */
    public record Constituent(
            String id,
            String name,
            @Nullable BigDecimal par,
            @Nullable Double weight,
            @Nullable LocalDate removedOn) {}

    /** With hindsight, whatever has been recorded since about that day counts too. */
    public Standing on(Actor actor, String index, LocalDate day, boolean hindsight, Paging paging) {
        actor.require(Role.COMPLIANCE);
        if (day.isAfter(LocalDate.now(clock)) || day.isBefore(RuleVersion.ALWAYS)) {
            throw new BadInput("Day must be from 1900 to today.");
        }
        rulebooks.index(index);
        Instant endOfDay =
                day.plusDays(1).atStartOfDay(clock.getZone()).toInstant().minus(1, ChronoUnit.MICROS);
        Instant knownAt = hindsight ? clock.instant() : Collections.min(List.of(endOfDay, clock.instant()));
        Rulebook rulebook = rulebooks.inForce(day, knownAt);
        List<Determination.Input> data = facts.knownAt(knownAt);
        List<IndexOverride> carried = carried(actor, index, knownAt);
        ProposalVersion proposal = inEffect(actor, index, day, knownAt).orElse(null);
        return new Standing(
                index,
                day,
                knownAt,
                proposal,
                proposal == null
                        ? imported(index, day, data, carried, paging)
                        : approved(proposal, day, carried, paging),
                carried.stream().filter(override -> stands(override, day)).toList(),
                rulebook.hash(),
                versions.all().stream()
                        .filter(version -> !version.effective().isAfter(day)
                                && (version.number() == 1
                                        || !version.recordedAt().isAfter(knownAt)))
                        .toList(),
                data);
    }

    /** The last announcement of each rebalance replaces those before it. Of these, the latest that had taken effect. */
    private Optional<ProposalVersion> inEffect(Actor actor, String index, LocalDate day, Instant knownAt) {
        Map<LocalDate, ProposalVersion> announced = new HashMap<>();
        Stream.iterate(1, page -> page + 1)
                .map(page -> proposals
                        .search(actor, index, null, new Paging(page, Paging.LARGEST_SIZE))
                        .items())
                .takeWhile(page -> !page.isEmpty())
                .flatMap(List::stream)
                .filter(version ->
                        version.announcedAt() != null && !version.announcedAt().isAfter(knownAt))
                .sorted(Comparator.comparing(ProposalVersion::version))
                .forEach(version -> announced.put(version.dates().scheduled(), version));
        return announced.values().stream()
                .filter(version -> !version.dates().effective().isAfter(day))
                .max(Comparator.comparing(version -> version.dates().effective()));
    }

    private List<IndexOverride> carried(Actor actor, String index, Instant knownAt) {
        return overrides.search(actor, index, null, null).stream()
                .filter(override -> Optional.ofNullable(override.motionId())
                        .map(motions::byId)
                        .filter(motion -> motion.isCarried()
                                && !requireNonNull(motion.closedAt()).isAfter(knownAt))
                        .isPresent())
                .toList();
    }

    /** A removal counts from the cut-off, since the proposal knows nothing of a later one. */
    private Paged<Constituent> approved(
            ProposalVersion proposal, LocalDate day, List<IndexOverride> carried, Paging paging) {
        return lines.page(
                        proposal.id(),
                        new LineFilter(LineFilter.Show.HELD, null, null, null, null, null, "-weight"),
                        paging)
                .map(line -> new Constituent(
                        line.id(),
                        line.name(),
                        line.par(),
                        line.weight(),
                        removal(carried, line.id(), proposal.dates().reference(), day)));
    }

    private Paged<Constituent> imported(
            String index, LocalDate day, List<Determination.Input> data, List<IndexOverride> carried, Paging paging) {
        List<Determination.Input> members = data.stream()
                .filter(file -> file.kind().equals(FileKind.MEMBERS.code()))
                .toList();
        List<Spell> held = facts.market(members, PriceWindow.ALL).spells(index).stream()
                .filter(spell -> !spell.entered().isAfter(day)
                        && (spell.left() == null || spell.left().isAfter(day)))
                .sorted(Comparator.comparing(Spell::id))
                .toList();
        return paging.slice(held)
                .map(spell -> new Constituent(
                        spell.id(), "", spell.par(), null, removal(carried, spell.id(), spell.entered(), day)));
    }

    private static @Nullable LocalDate removal(
            List<IndexOverride> carried, String bond, LocalDate since, LocalDate day) {
        return carried.stream()
                .filter(override -> override.terms().kind() == OverrideKind.REMOVE_NOW
                        && override.terms().subject().equals(bond))
                .filter(override -> stands(override, override.terms().from()))
                .map(override -> override.terms().from())
                .filter(close -> !close.isBefore(since) && !close.isAfter(day))
                .findFirst()
                .orElse(null);
    }

    private static boolean stands(IndexOverride override, LocalDate day) {
        return !override.terms().from().isAfter(day)
                && !override.terms().until().isBefore(day)
                && (override.endedOn() == null || override.endedOn().isAfter(day));
    }
}
