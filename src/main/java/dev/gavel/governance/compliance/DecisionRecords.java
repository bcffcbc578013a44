package dev.gavel.governance.compliance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.replay.Determination;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionView;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Formats;
import dev.gavel.governance.proposals.IndexOverride;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.Proposals;
import dev.gavel.governance.proposals.lines.LineFilter;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The record of one motion as a PDF: what was decided, on which rules and data, by whom and why. */
@Service
public class DecisionRecords {
    private static final Pattern OF_PROPOSAL = Pattern.compile("/proposals/(\\d+)");
    private static final Pattern OVERRIDE = Pattern.compile("Override (\\d+)");

    private final Motions motions;
    private final Proposals proposals;
    private final Lines lines;
    private final Overrides overrides;
    private final ContentStore store;
    private final AuditTrail trail;
    private final Exports exports;
    private final Formats fmt;

    DecisionRecords(
            Motions motions,
            Proposals proposals,
            Lines lines,
            Overrides overrides,
            ContentStore store,
            AuditTrail trail,
            Exports exports,
            Formats fmt) {
        this.motions = motions;
        this.proposals = proposals;
        this.lines = lines;
        this.overrides = overrides;
        this.store = store;
        this.trail = trail;
        this.exports = exports;
        this.fmt = fmt;
    }

    public byte[] pdf(Actor actor, long motionId) {
        actor.require(Role.COMPLIANCE);
        MotionView view = motions.view(actor, motionId);
        Motion motion = view.motion();
        if (motion.isOpen()) {
            throw new Conflict("Motion " + motionId + " is still open, so there is no decision to record.");
        }
        Paper paper = new Paper("Decision record of motion " + motionId);
        describe(paper, view);
        Matcher proposal = OF_PROPOSAL.matcher(motion.link());
        if (proposal.matches()) {
            describe(paper, actor, proposals.get(actor, Long.parseLong(proposal.group(1))));
        }
        history(paper, motion);
        paper.heading("Checkpoint");
        paper.paragraph(
                "This signs the entries above. The record itself is not signed: verify it against an audit bundle.");
        paper.paragraph(exports.logDownload(actor, "the decision record of motion " + motionId));
        return paper.finish();
    }

    private void describe(Paper paper, MotionView view) {
        Motion motion = view.motion();
        paper.title(motion.title());
        paper.facts(
                "Decision", motion.state().label() + " on " + fmt.moment(motion.closedAt()) + ". " + motion.outcome(),
                "Committee", Objects.toString(view.committee(), ""),
                "Motion",
                        motion.id() + ", " + view.kindLabel().toLowerCase(Locale.ROOT) + ", made by " + motion.mover()
                                + " on " + fmt.moment(motion.madeAt()),
                "Indices", String.join(", ", motion.indices()),
                "Rationale", motion.rationale(),
                "Also barred from voting", String.join(", ", motion.barred()),
                "Content voted on", motion.contentHash());
        paper.heading("Votes and recusals");
        paper.table(
                List.of("Member", "Vote", "When", "Reason"),
                view.roll().stream()
                        .map(ballot -> List.of(
                                ballot.member()
                                        + (ballot.organisation().isEmpty() ? "" : " (" + ballot.organisation() + ")"),
                                ballot.label(),
                                fmt.moment(ballot.castAt()),
                                ballot.note()))
                        .toList(),
                "Nobody was called to vote.",
                3,
                2,
                3,
                6);
    }

    private void describe(Paper paper, Actor actor, ProposalVersion version) {
        Determination determination = Determination.parse(store.bytes(version.determination()));
        RebalanceDates dates = version.dates();
        paper.heading("The proposal");
        paper.facts(
                "Version",
                version.version() + " of the " + version.title() + ", run by " + version.madeBy() + " on "
                        + fmt.moment(version.madeAt()),
                "Dates",
                "Data to " + fmt.date(dates.reference()) + "; effective " + fmt.date(dates.effective()),
                "Changes",
                version.changes(),
                "Result",
                version.result());
        Paged<StoredLine> changes =
                lines.page(version.id(), LineFilter.of(LineFilter.Show.CHANGES), new Paging(1, Paging.LARGEST_SIZE));
        paper.table(
                List.of("Action", "Bond", "Par before", "Par after", "Why"),
                changes.items().stream().map(this::row).toList(),
                "No bond enters, leaves or changes its par.",
                1.2f,
                4,
                1.9f,
                1.9f,
                6);
        if (changes.pages() > 1) {
            paper.paragraph("These are the first " + fmt.number(changes.size()) + " of " + fmt.number(changes.total())
                    + " changes. The result file has them all.");
        }
        paper.heading("Overrides");
        paper.table(
                List.of("Override", "Basis", "Stands", "Rationale"),
                overridesIn(actor, determination, dates).map(this::row).toList(),
                "No override stood at this rebalance. Sanctions and other register entries are among the data below.",
                4,
                3,
                2,
                6);
        paper.heading("Versions of the rules and data");
        List<List<String>> versions = new ArrayList<>(List.of(List.of("rulebook", "", determination.rulebook())));
        determination.inputs().forEach(input -> versions.add(List.of(input.kind(), input.name(), input.hash())));
        paper.table(List.of("Kind", "File", "SHA-256"), versions, "", 1.5f, 4, 9.5f);
    }

    /** Those that the determination itself pinned, less any that were over, or yet to start, at this rebalance. */
    private Stream<IndexOverride> overridesIn(Actor actor, Determination determination, RebalanceDates dates) {
        Set<String> pinned = determination.inputs().stream()
                .filter(input -> input.kind().equals("overrides"))
                .flatMap(input -> OVERRIDE.matcher(new String(store.bytes(input.hash()), UTF_8))
                        .results())
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        LocalDate first = Collections.min(List.of(dates.reference(), dates.scheduled()));
        return overrides.search(actor, determination.index(), null, null).stream()
                .filter(override -> pinned.contains(String.valueOf(override.id())))
                .filter(override -> !override.terms().until().isBefore(first)
                        && !override.terms().from().isAfter(dates.effective()));
    }

    private List<String> row(StoredLine line) {
        String byRules = line.byRules() == line.action()
                ? ""
                : " By the rules alone: " + fmt.label(line.byRules()).toLowerCase(Locale.ROOT) + ".";
        return List.of(
                fmt.label(line.action()),
                line.id() + "\n" + line.name(),
                fmt.number(line.parBefore()),
                fmt.number(line.par()),
                (line.explanation().isEmpty() ? line.cause() : line.explanation()) + byRules);
    }

    private List<String> row(IndexOverride override) {
        var terms = override.terms();
        return List.of(
                terms.title() + " (motion " + override.motionId() + ")",
                fmt.label(terms.basis()) + ": " + terms.ground().title(),
                fmt.date(terms.from()) + " to " + fmt.date(terms.until())
                        + (override.endedOn() == null ? "" : ", ended " + fmt.date(override.endedOn())),
                terms.rationale());
    }

    private void history(Paper paper, Motion motion) {
        paper.heading("From the audit log");
        paper.table(
                List.of("Entry", "When", "Who", "What, and why"),
                Stream.of(motion.page(), motion.link())
                        .distinct()
                        .flatMap(link -> trail.about(link).stream())
                        .sorted(Comparator.comparing(LoggedEntry::seq))
                        .map(entry -> List.of(
                                String.valueOf(entry.seq()),
                                fmt.moment(entry.at()),
                                entry.actor(),
                                details(entry, motion)))
                        .toList(),
                "",
                1.1f,
                3.2f,
                2.2f,
                9.5f);
    }

    /** Where the subject is not a proposal, its own entries' states are the only account of what changed. */
    private static String details(LoggedEntry entry, Motion motion) {
        boolean states = motion.link().equals(entry.link())
                && !OF_PROPOSAL.matcher(motion.link()).matches();
        return Stream.of(
                        entry.sentence(),
                        entry.why(),
                        states && entry.before() != null ? "Before: " + entry.before() : null,
                        states && entry.after() != null ? "After: " + entry.after() : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
    }
}
