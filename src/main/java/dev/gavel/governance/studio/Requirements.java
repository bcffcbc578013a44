package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.Patch;
import dev.gavel.engine.drafting.Procedure;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.RuleVersion;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.VotingCheck;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.web.Formats;
import dev.gavel.governance.studio.Readiness.Requirement;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Holds a draft against all that a submission needs. The console's checklist and the refusal are the same list. */
@Service
public class Requirements {
    private final Drafts drafts;
    private final Assessments assessments;
    private final Consultations consultations;
    private final Rulebooks rulebooks;
    private final RuleVersions versions;
    private final VotingCheck voting;
    private final ContentStore content;
    private final Formats fmt;
    private final Clock clock;

    Requirements(
            Drafts drafts,
            Assessments assessments,
            Consultations consultations,
            Rulebooks rulebooks,
            RuleVersions versions,
            VotingCheck voting,
            ContentStore content,
            Formats fmt,
            Clock clock) {
        this.drafts = drafts;
        this.assessments = assessments;
        this.consultations = consultations;
        this.rulebooks = rulebooks;
        this.versions = versions;
        this.voting = voting;
        this.content = content;
        this.fmt = fmt;
        this.clock = clock;
    }

    public Readiness of(Workspace work) {
        LocalDate today = LocalDate.now(clock);
        Procedure procedure = drafts.procedure(work);
        List<Consultation> held = consultations.of(work.draft());
        Consultation last = held.isEmpty() ? null : held.get(held.size() - 1);
        LocalDate vote = last == null ? today.plusDays(procedure.consultationDays()) : later(today, last.closes());
        LocalDate earliest = later(vote.plusDays(procedure.noticeDays()), drafts.earliest(work));
        return new Readiness(
                procedure,
                earliest,
                List.of(
                        changes(work),
                        checks(work),
                        impact(work),
                        new Requirement(
                                "Rationale",
                                !work.draft().rationale().isEmpty(),
                                work.draft().rationale().isEmpty() ? "Say why the rules should change." : "Given.",
                                ""),
                        consultation(
                                work,
                                procedure,
                                last,
                                held.stream()
                                        .mapToLong(Consultation::unreviewed)
                                        .sum()),
                        date(work.draft().effective(), earliest, procedure)));
    }

    /** The first day from which the draft and the other approved versions would fail their checks together. */
    Optional<LocalDate> firstUnsoundDay(Workspace work, LocalDate effective) {
        Stream<LocalDate> later =
                versions.all().stream().map(RuleVersion::effective).filter(effective::isBefore);
        return Stream.concat(Stream.of(effective), later)
                .distinct()
                .sorted()
                .filter(day ->
                        !Checks.of(work.patch().applyTo(rulebooks.inForce(day))).passed())
                .findFirst();
    }

    private Requirement changes(Workspace work) {
        int count = work.changes().size();
        String detail = !work.moved().isEmpty()
                ? "The approved rules have changed. Bring the draft up to date."
                : count == 0 ? "Nothing has been changed yet." : fmt.count(count, "change") + ".";
        return new Requirement("Changes", count > 0 && work.moved().isEmpty(), detail, count == 0 ? "/rules" : "");
    }

    private Requirement checks(Workspace work) {
        Checks checks = Checks.of(work.rules());
        LocalDate effective = work.draft().effective();
        Optional<LocalDate> unsound =
                checks.passed() && effective != null && work.moved().isEmpty()
                        ? firstUnsoundDay(work, later(effective, drafts.earliest(work)))
                        : Optional.empty();
        List<String> lockouts = checks.passed() ? lockouts(work) : List.of();
        String detail;
        if (!lockouts.isEmpty()) {
            detail = String.join(" ", lockouts);
        } else if (!checks.ran()) {
            detail = fmt.count(checks.errors().size(), "error") + " to mend.";
        } else if (!checks.passed()) {
            detail = "Scenarios failing: %d of %d.".formatted(checks.failures().size(), checks.scenarios());
        } else {
            detail = unsound.map(day -> "It fails with the rules in force on " + fmt.date(day)
                            + ". It needs a pending version, so date it later.")
                    .orElse("No errors, %s, and all %d scenarios pass."
                            .formatted(fmt.count(checks.warnings().size(), "warning"), checks.scenarios()));
        }
        return new Requirement("Checks", checks.passed() && lockouts.isEmpty() && unsound.isEmpty(), detail, "/checks");
    }

    /** Rules under which no later change could be approved could never be mended. */
    private List<String> lockouts(Workspace work) {
        try {
            for (Procedure.Materiality materiality : Procedure.Materiality.values()) {
                Procedure.of(work.rules(), work.changes(), materiality);
            }
            return voting.problems(work.rules(), Submissions.KIND);
        } catch (BadInput unusable) {
            return unusable.problems();
        }
    }

    private Requirement impact(Workspace work) {
        Optional<ImpactReport> report = assessments.impact(Actor.SYSTEM, work.draft());
        if (work.changes().stream().allMatch(Requirements::decidesNothing)) {
            return new Requirement("Impact", true, "No decision changes.", "/impact");
        }
        if (report.isEmpty()) {
            return new Requirement("Impact", false, "Not worked out since the last edit.", "/impact");
        }
        String stopped = report.get().omissions().stream()
                .filter(ImpactReport.Omission::byTheDraft)
                .map(ImpactReport.Omission::index)
                .collect(Collectors.joining(", "));
        return new Requirement(
                "Impact",
                stopped.isEmpty(),
                !stopped.isEmpty()
                        ? "The draft would stop the rebalance of " + stopped + "."
                        : report.get().omissions().isEmpty()
                                ? "Worked out."
                                : report.get().caveat() + " The motion will say so.",
                "/impact");
    }

    private Requirement consultation(
            Workspace work, Procedure procedure, @Nullable Consultation last, long unreviewed) {
        String problem = "";
        if (last == null) {
            problem = procedure.consultationDays() == 0
                    ? ""
                    : "It needs one of %d days.".formatted(procedure.consultationDays());
        } else if (last.closes().isAfter(LocalDate.now(clock))) {
            problem = "It is open until " + fmt.date(last.closes()) + ".";
        } else if (unreviewed > 0) {
            problem = fmt.count(unreviewed, "response") + " to review.";
        } else if (last.days() < procedure.consultationDays() && last.reason().isEmpty()) {
            problem = "The draft now needs %d days, and had %d. Open another."
                    .formatted(procedure.consultationDays(), last.days());
        } else if (procedure.consultationDays() > 0 && goesBeyond(work, last)) {
            problem = "The draft makes a material change to something that was not consulted on. Open another.";
        }
        String done = last == null
                ? "None is needed."
                : "Closed after %s, with %s."
                        .formatted(
                                fmt.count(last.days(), "day"),
                                fmt.count(last.responses().size(), "response"));
        return new Requirement("Consultation", problem.isEmpty(), problem.isEmpty() ? done : problem, "/consultation");
    }

    /** Responses may well alter a figure. They cannot speak for a table that nobody was asked about. */
    private boolean goesBeyond(Workspace work, Consultation last) {
        Rulebook consulted = Patch.parse(content.bytes(last.patch())).applyTo(work.base());
        Set<List<String>> published = Change.between(work.base(), consulted).stream()
                .filter(change -> !change.wording())
                .map(change -> List.of(change.file(), change.part()))
                .collect(Collectors.toSet());
        List<Change> others = work.changes().stream()
                .filter(change -> !published.contains(List.of(change.file(), change.part())))
                .toList();
        return Procedure.of(rulebooks.today(), others, Procedure.Materiality.MINOR)
                        .consultationDays()
                > 0;
    }

    private Requirement date(@Nullable LocalDate effective, LocalDate earliest, Procedure procedure) {
        boolean met = effective != null && !effective.isBefore(earliest);
        String notice = procedure.noticeDays() == 0
                ? ""
                : ", which leaves %d days of notice after the vote".formatted(procedure.noticeDays());
        return new Requirement(
                "Effective date",
                met,
                effective != null && met
                        ? fmt.date(effective) + "."
                        : "Choose " + fmt.date(earliest) + " or later" + notice + ".",
                "");
    }

    private static boolean decidesNothing(Change change) {
        return change.wording() || change.type() == FileType.SCENARIOS;
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return Stream.of(one, other).max(Comparator.naturalOrder()).orElseThrow();
    }
}
