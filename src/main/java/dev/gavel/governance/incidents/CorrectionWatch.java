package dev.gavel.governance.incidents;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.imports.FactsRecorded;
import dev.gavel.governance.imports.FactsRecorded.Touched;
import dev.gavel.governance.incidents.Incident.Report;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.proposals.CompositionChanged;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.proposals.OverridesChanged;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.Holdings;
import dev.gavel.governance.publishing.LevelSources;
import dev.gavel.governance.publishing.Press;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Opens an incident when an import changes what a published level should have been. */
@Component
class CorrectionWatch implements Job<CorrectionWatch.Suspicion> {
    static final String KIND = "correction";
    private static final Set<String> BY_BOND = Set.of("prices", "bonds", "ratings");
    private static final int MOST_SUBJECTS = 10_000;

    /**
     * An import that reaches back into an index's published days.
     *
     * @param subjects the bonds that it names; empty if it may touch any
     */
    record Suspicion(
            String index,
            Instant at,
            String title,
            String link,
            String reason,
            List<Touched> touched,
            Set<String> subjects) {}

    private final Jobs jobs;
    private final Editions editions;
    private final Holdings holdings;
    private final Rulebooks rulebooks;
    private final Overrides overrides;
    private final Press press;
    private final Incidents incidents;
    private final IncidentStore store;
    private final Impacts impacts;
    private final Clock clock;

    CorrectionWatch(
            Jobs jobs,
            Editions editions,
            Holdings holdings,
            Rulebooks rulebooks,
            Overrides overrides,
            Press press,
            Incidents incidents,
            IncidentStore store,
            Impacts impacts,
            Clock clock) {
        this.jobs = jobs;
        this.editions = editions;
        this.holdings = holdings;
        this.rulebooks = rulebooks;
        this.overrides = overrides;
        this.press = press;
        this.incidents = incidents;
        this.store = store;
        this.impacts = impacts;
        this.clock = clock;
    }

    /** The job is asked for in the import's own transaction, so no correction is recorded without its check. */
    @EventListener
    void on(FactsRecorded change) {
        Set<String> subjects = null;
        for (IndexDefinition index : rulebooks.today().indices()) {
            String code = index.code();
            if (change.touched().stream().anyMatch(kind -> reaches(kind, index, LocalDate.now(clock)))) {
                // A day that is being published right now, without these facts, must count as published.
                editions.lock(code);
            }
            List<Touched> touched = editions.last(code).stream()
                    .flatMap(last -> change.touched().stream().filter(kind -> reaches(kind, index, last.day())))
                    .toList();
            if (!touched.isEmpty()) {
                subjects = subjects != null ? subjects : subjectsOf(change);
                jobs.submit(
                        Actor.SYSTEM,
                        KIND,
                        "Check the published levels of " + code,
                        new Suspicion(
                                code, change.at(), change.title(), change.link(), change.reason(), touched, subjects));
            }
        }
    }

    /** A composition that is rescinded after it took effect has already been in published levels. */
    @EventListener
    void on(CompositionChanged change) {
        if (change.restated()
                && editions.isPublishedThrough(
                        change.index(), change.effective().plusDays(1))) {
            Report report = new Report(
                    "methodology",
                    "",
                    "",
                    change.effective(),
                    "The composition or its weights changed after they had taken effect.");
            incidents.open(Actor.SYSTEM, change.index(), report, LocalDate.now(clock), change.link());
        }
    }

    /** So has the market price of a bond that the committee prices, or removes, from a day that is already out. */
    @EventListener
    void on(OverridesChanged change) {
        String code = change.index();
        editions.lock(code);
        Optional<LocalDate> drift = overrides.rulings(code).stream()
                .reduce((earlier, later) -> later)
                .filter(ruling -> ruling.kind() == Ruling.Kind.SET_PRICE || ruling.kind() == Ruling.Kind.REMOVE_NOW)
                .filter(ruling -> editions.isPublishedThrough(code, ruling.from()))
                .flatMap(ruling -> press.firstDrift(code, ruling.from(), clock.instant()));
        drift.ifPresent(day -> {
            press.rejoin(code, day, clock.instant());
            Report report =
                    new Report("methodology", "", "", day, change.title() + ". It reaches back into published levels.");
            incidents.open(Actor.SYSTEM, code, report, LocalDate.now(clock), "/overrides");
        });
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<Suspicion> payloadType() {
        return Suspicion.class;
    }

    @Override
    public String run(Actor actor, Suspicion suspicion, Progress progress) {
        String code = suspicion.index();
        Touched earliest = Collections.min(
                suspicion.touched(),
                Comparator.comparing(Touched::first, Comparator.nullsFirst(Comparator.naturalOrder())));
        LocalDate base = editions.first(code).orElseThrow();
        LocalDate first = earliest.first() == null || earliest.first().isBefore(base) ? base : earliest.first();
        Set<String> members = new TreeSet<>(suspicion.subjects());
        if (!members.isEmpty()) {
            members.retainAll(holdings.membersSince(code, first));
            if (members.isEmpty()) {
                return suspicion.link();
            }
        }
        editions.lock(code);
        return firstChange(suspicion, first)
                .map(day -> open(suspicion, report(suspicion, earliest, members, day))
                        .page())
                .orElse(suspicion.link());
    }

    private Optional<LocalDate> firstChange(Suspicion suspicion, LocalDate first) {
        try {
            Optional<LocalDate> changed = press.firstChange(
                    suspicion.index(), first, suspicion.at().minus(1, ChronoUnit.MICROS), suspicion.at());
            changed.ifPresent(day -> press.rejoin(suspicion.index(), day, clock.instant()));
            return changed;
        } catch (BadInput | Conflict incalculable) {
            // Levels that can no longer be calculated are an incident too, and its page says why.
            return Optional.of(first);
        }
    }

    /** A correction that answers an incident already reported brings that one up to date, and opens no other. */
    private Incident open(Suspicion suspicion, Report report) {
        LocalDate discovered = LocalDate.ofInstant(suspicion.at(), clock.getZone());
        Routing routing = incidents.route(suspicion.index(), report, discovered);
        Incident answered = null;
        for (Incident earlier : store.undecided()) {
            if (earlier.index().equals(suspicion.index())) {
                answered = answers(report, routing, earlier) ? earlier : answered;
                incidents.refresh(Actor.SYSTEM, earlier.id());
            }
        }
        return answered != null
                ? answered
                : incidents.open(Actor.SYSTEM, suspicion.index(), report, discovered, suspicion.link());
    }

    /** An incident that the manager may decide must not swallow a different error that is the committee's. */
    private boolean answers(Report correction, Routing routing, Incident earlier) {
        Report reported = earlier.report();
        boolean awaited = impacts.of(earlier).differences().isEmpty()
                && !reported.occurred().isAfter(correction.occurred());
        boolean sameDay = reported.occurred().equals(correction.occurred())
                && reported.kind().equals(correction.kind());
        boolean sameError =
                sameDay && !reported.bond().isEmpty() && reported.bond().equals(correction.bond());
        return sameError || ((awaited || sameDay) && (earlier.routing().isForCommittee() || !routing.isForCommittee()));
    }

    private Report report(Suspicion suspicion, Touched touched, Set<String> members, LocalDate occurred) {
        Map<String, Object> facts = Map.of(
                "family", Routing.familyOf(rulebooks.index(suspicion.index())).code(),
                "file", touched.kind(),
                "correction", touched.corrections() > 0);
        return new Report(
                rulebooks
                        .today()
                        .model(Routing.FILE)
                        .decide("Kind of error", facts)
                        .text("kind"),
                "",
                members.size() == 1 ? members.iterator().next() : "",
                occurred,
                ("The import of " + suspicion.title() + " changes published levels. " + suspicion.reason()).strip());
    }

    /** A new undated fact, such as the terms of a new bond, cannot have been in a published level. */
    private static boolean reaches(Touched touched, IndexDefinition index, LocalDate lastPublished) {
        return LevelSources.bearsOn(index, touched.kind())
                && (touched.first() == null
                        ? touched.corrections() > 0
                        : !touched.first().isAfter(lastPublished));
    }

    private static Set<String> subjectsOf(FactsRecorded change) {
        boolean few = change.touched().stream().mapToLong(Touched::facts).sum() <= MOST_SUBJECTS;
        return few && change.touched().stream().allMatch(touched -> BY_BOND.contains(touched.kind()))
                ? Objects.requireNonNull(change.subjects().get())
                : Set.of();
    }
}
