package dev.gavel.governance.proposals;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.review.Summary;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notice;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.registers.Terminations;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes an approved rebalance public, and lets it take effect. The caller holds the index's lock. */
@Service
@Transactional
class Announcer {
    private static final List<String> PRO_FORMA =
            List.of("index effective id name issuer action reasons rating par price accrued market_value weight awf"
                    .split(" "));

    private final ProposalStore store;
    private final Rebalances rebalances;
    private final Lines lines;
    private final ContentStore contents;
    private final Motions motions;
    private final Terminations terminations;
    private final Notices notices;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Announcer(
            ProposalStore store,
            Rebalances rebalances,
            Lines lines,
            ContentStore contents,
            Motions motions,
            Terminations terminations,
            Notices notices,
            ApplicationEventPublisher events,
            Clock clock) {
        this.store = store;
        this.rebalances = rebalances;
        this.lines = lines;
        this.contents = contents;
        this.motions = motions;
        this.terminations = terminations;
        this.notices = notices;
        this.events = events;
        this.clock = clock;
    }

    /** Why an approved version cannot be announced now. */
    Optional<String> obstacle(ProposalVersion version) {
        if (version.state() != ProposalState.APPROVED) {
            return Optional.of("Only an approved proposal can be announced, and only once.");
        }
        if (terminations.isTerminated(version.index(), version.dates().effective())) {
            return Optional.of(version.index() + " is terminated before this rebalance takes effect.");
        }
        return store.pending(version.index(), version.dates().scheduled())
                .map(newer -> "The inputs changed after the vote. The committee must first decide on version "
                        + newer.version() + ".")
                .or(() -> Optional.of(
                                "The data, rules or overrides have changed since the vote. Gavel is running it again.")
                        .filter(stale -> rebalances.isStale(version)));
    }

    boolean isBeforeCutOff(ProposalVersion version) {
        return LocalDate.now(clock).isBefore(version.dates().reference());
    }

    ProposalVersion announce(Actor actor, ProposalVersion version, String reason) {
        obstacle(version).ifPresent(obstacle -> {
            throw new Conflict(obstacle);
        });
        AuditEntry entry = AuditEntry.of("proposal.announced", "Announced the " + version.title() + ".");
        if (isBeforeCutOff(version)) {
            if (reason.isEmpty()) {
                throw new BadInput("Reason: news counts until %s, so say why this is announced earlier."
                        .formatted(ProposalVersion.DAY.format(version.dates().reference())));
            }
            entry.why(reason).register(AuditEntry.Register.DISCRETION);
        }
        return publish(actor, version, entry, version.title(), "", clock.instant());
    }

    /** The last approval holds once its effective date has passed, so whatever is still undecided can only restate it. */
    void announceOverdue(ProposalVersion version) {
        String why = "The approved version took effect first. To change it now is to rescind and restate it.";
        store.pending(version.index(), version.dates().scheduled())
                .filter(newer -> newer.state() == ProposalState.UNDER_REVIEW)
                .map(ProposalVersion::motionId)
                .ifPresent(motion -> motions.withdraw(Actor.SYSTEM, motion, why));
        AuditEntry entry = AuditEntry.of("proposal.announced", "Announced the " + version.title() + ".")
                .why("Its effective date passed before a newer version was decided.");
        publish(Actor.SYSTEM, version, entry, version.title(), "", clock.instant());
    }

    /** The public must not be left with a rescinded composition, so its successor is announced at once. */
    void restate(ProposalVersion rescinded, ProposalVersion version) {
        String lead = "The committee has rescinded version %d, announced on %s. This takes its place.\n\n"
                .formatted(
                        rescinded.version(),
                        ProposalVersion.DAY.format(announcedAt(rescinded).atZone(clock.getZone())));
        AuditEntry entry = AuditEntry.of("proposal.announced", "Announced the restated " + version.title() + ".");
        publish(Actor.SYSTEM, version, entry, "Restated: " + version.title(), lead, clock.instant());
    }

    /** A version with the bonds and par that were announced needs no vote: the methodology itself fixes the weights. */
    ProposalVersion update(ProposalVersion old, ProposalVersion draft) {
        String sentence = "Version %d of the %s takes the place of version %d, with the same bonds and par."
                .formatted(draft.version(), draft.title(), old.version());
        store.move(Actor.SYSTEM, old, ProposalState.SUPERSEDED, AuditEntry.of("proposal.superseded", sentence));
        store.setMotion(draft.id(), old.motionId());
        AuditEntry entry = AuditEntry.of("proposal.updated", sentence).content("members", draft.members());
        if (draft.digests().holdings().equals(old.digests().holdings())) {
            store.setAnnounced(draft.id(), old.noticeId(), announcedAt(old));
            return store.move(Actor.SYSTEM, draft, old.state(), entry);
        }
        String title = (draft.digests().awaitsPrices() ? "Updated weights: " : "Final weights: ") + draft.title();
        return publish(
                Actor.SYSTEM,
                draft,
                entry,
                title,
                "The bonds and their par are as announced. Only the weights are new.\n\n",
                announcedAt(old));
    }

    /** Whether the close after which it takes effect has passed. A new date, or a termination, holds it back. */
    boolean isDue(ProposalVersion version) {
        RebalanceDates dates = version.dates();
        return dates.effective().isBefore(LocalDate.now(clock))
                && !terminations.isTerminated(version.index(), dates.effective())
                && rebalances
                        .schedule(version.index(), dates.scheduled())
                        .scheduledOn(dates.scheduled())
                        .effective()
                        .equals(dates.effective());
    }

    ProposalVersion takeEffect(ProposalVersion version) {
        String sentence = "The %s took effect after the close of %s."
                .formatted(
                        version.title(),
                        ProposalVersion.DAY.format(version.dates().effective()));
        return store.move(
                Actor.SYSTEM, version, ProposalState.EFFECTIVE, AuditEntry.of("proposal.effective", sentence));
    }

    private ProposalVersion publish(
            Actor actor, ProposalVersion version, AuditEntry entry, String title, String lead, Instant first) {
        String proForma = contents.write(out -> writeProForma(version, out));
        store.setAnnounced(version.id(), null, first);
        ProposalVersion announced = store.move(
                actor,
                version,
                ProposalState.ANNOUNCED,
                entry.content("determination", version.determination()).content("pro-forma", proForma));
        if (isDue(announced)) {
            takeEffect(announced);
        }
        LocalDate effective = version.dates().effective();
        events.publishEvent(new CompositionChanged(version.index(), effective, version.page(), !lead.isEmpty()));
        Notice notice = notices.publish(
                actor,
                Announcement.of("rebalance", title, lead + body(announced))
                        .about(version.index())
                        .effective(effective)
                        .link(version.page())
                        .attach("%s-%s-pro-forma.csv".formatted(version.index(), effective), proForma));
        store.setAnnounced(version.id(), notice.id(), first);
        return store.byId(version.id());
    }

    private String body(ProposalVersion version) {
        Summary summary = version.summary();
        String body =
                "After the close of %s, %s has %s. It will hold %s of %s. The pro-forma file lists each constituent and deletion."
                        .formatted(
                                ProposalVersion.DAY.format(version.dates().effective()),
                                version.index(),
                                version.changes(),
                                ProposalVersion.counted(summary.after().bonds(), "bond"),
                                ProposalVersion.counted(summary.after().issuers(), "issuer"));
        return version.hasProvisionalWeights(clock.getZone())
                ? body + "\n\nThe weights are provisional until the prices of "
                        + ProposalVersion.DAY.format(version.dates().weighting()) + " are in."
                : body;
    }

    private void writeProForma(ProposalVersion version, OutputStream out) {
        try (TableWriter table = TableWriter.csv(out, PRO_FORMA)) {
            lines.forEach(version.id(), line -> {
                if (line.action() != Action.EXCLUDE) {
                    table.row(
                            version.index(),
                            version.dates().effective(),
                            line.id(),
                            line.name(),
                            line.issuer(),
                            line.action().name(),
                            line.reasons(),
                            line.rating(),
                            line.par(),
                            line.price(),
                            line.accrued(),
                            line.marketValue(),
                            line.par() == null ? null : line.weight(),
                            line.awf());
                }
            });
        }
    }

    private static Instant announcedAt(ProposalVersion version) {
        return Objects.requireNonNull(version.announcedAt());
    }
}
