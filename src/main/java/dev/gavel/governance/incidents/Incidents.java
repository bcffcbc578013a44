package dev.gavel.governance.incidents;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.incidents.Incident.Cause;
import dev.gavel.governance.incidents.Incident.Challenge;
import dev.gavel.governance.incidents.Incident.Report;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.Editions;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reports incidents, and keeps them current until {@link Recalculations} decides them. They are confidential to an index's committee. */
@Service
@Transactional
public class Incidents {
    private final IncidentStore store;
    private final Impacts impacts;
    private final Rulebooks rulebooks;
    private final Facts facts;
    private final Editions editions;
    private final Committees committees;
    private final Motions motions;
    private final AuditLog audit;
    private final Clock clock;

    Incidents(
            IncidentStore store,
            Impacts impacts,
            Rulebooks rulebooks,
            Facts facts,
            Editions editions,
            Committees committees,
            Motions motions,
            AuditLog audit,
            Clock clock) {
        this.store = store;
        this.impacts = impacts;
        this.rulebooks = rulebooks;
        this.facts = facts;
        this.editions = editions;
        this.committees = committees;
        this.motions = motions;
        this.audit = audit;
        this.clock = clock;
    }

    public Incident get(Actor actor, long id) {
        Incident incident = store.byId(id);
        committees.requireSight(actor, incident.index());
        return incident;
    }

    /** An empty index means all. */
    public List<Incident> list(Actor actor, String index) {
        return visible(actor, store.of(index));
    }

    /** The week from Monday to Sunday that holds a day. */
    public WeeklyReview review(Actor actor, LocalDate day) {
        return WeeklyReview.of(
                day,
                (from, through) -> visible(actor, store.discovered(from, through)),
                visible(actor, store.undecided()));
    }

    /** It counts as discovered today: an earlier date would let the reporter choose who decides. */
    public Incident report(Actor actor, String index, Report report) {
        actor.require(Role.ANALYST, Role.MEMBER, Role.COMPLIANCE);
        committees.requireSight(actor, rulebooks.index(index).code());
        if (report.description().isBlank()) {
            throw new BadInput("What happened is missing.");
        }
        LocalDate today = LocalDate.now(clock);
        if (report.occurred().isAfter(today.plusYears(1)) || report.occurred().isBefore(today.minusYears(100))) {
            throw new BadInput("Occurred on " + report.occurred() + " is too far from today.");
        }
        return open(actor, index, report, today, null);
    }

    /** Works the figures out again. If they have changed, any votes on the old ones are void. */
    public Incident refresh(Actor actor, long id) {
        actor.require(Role.ANALYST, Role.MEMBER);
        Incident incident = undecided(actor, id);
        String impact = impacts.assess(incident.index(), incident.report().occurred(), clock.instant());
        if (!impact.equals(incident.impact())) {
            store.setImpact(id, impact);
            audit.record(
                    actor,
                    entry("incident.reassessed", "Worked out the restated levels again: they have changed.", incident)
                            .content("impact", impact));
            motions.supersede(actor, Recalculations.CODE, Long.toString(id), "The restated levels have changed.");
        }
        return store.byId(id);
    }

    public Incident challenge(Actor actor, long id, Challenge next, String note) {
        actor.require(Role.ANALYST);
        Incident incident = locked(actor, id);
        if (!incident.aboutAPrice() || !incident.challenge().canBecome(next)) {
            throw new Conflict("A challenge is sent about a price, and then upheld or rejected. It cannot become "
                    + word(next) + " now.");
        }
        store.set(id, next);
        audit.record(
                actor,
                entry("incident.challenged", "Marked the price challenge as " + word(next) + ".", incident)
                        .why(note)
                        .before(incident.challenge())
                        .after(next));
        return store.byId(id);
    }

    public Incident attribute(Actor actor, long id, Cause cause, String note) {
        actor.require(Role.ANALYST, Role.MEMBER, Role.COMPLIANCE);
        Incident incident = locked(actor, id);
        store.set(id, cause);
        audit.record(
                actor,
                entry("incident.attributed", "Gave the cause as " + word(cause) + ".", incident)
                        .why(note)
                        .before(incident.cause())
                        .after(cause));
        return store.byId(id);
    }

    Routing route(String code, Report report, LocalDate discovered) {
        return Routing.of(rulebooks.inForce(discovered), facts.holidays(), rulebooks.index(code), report, discovered);
    }

    Incident open(Actor actor, String code, Report report, LocalDate discovered, @Nullable String source) {
        Routing routing = route(code, report, discovered);
        String impact = impacts.assess(code, report.occurred(), clock.instant());
        Incident incident = store.add(code, report, discovered, source, actor.name(), routing, impact);
        audit.record(
                actor,
                entry("incident.opened", "Opened an incident: " + incident.title() + ".", incident)
                        .why(report.description())
                        .after(routing)
                        .content("impact", impact));
        return incident;
    }

    Incident undecided(Actor actor, long id) {
        Incident incident = locked(actor, id);
        if (!incident.undecided()) {
            throw new Conflict("This incident has already been decided.");
        }
        return incident;
    }

    static AuditEntry entry(String kind, String sentence, Incident incident) {
        String bond = incident.report().bond();
        return AuditEntry.of(kind, sentence)
                .index(incident.index())
                .bond(bond.isEmpty() ? null : bond)
                .link(incident.page());
    }

    /** The index's lock keeps a publication from coming between the figures and what is done about them. */
    private Incident locked(Actor actor, long id) {
        editions.lock(get(actor, id).index());
        return store.byId(id);
    }

    private List<Incident> visible(Actor actor, List<Incident> incidents) {
        Predicate<String> sight = committees.sight(actor);
        return incidents.stream()
                .filter(incident -> sight.test(incident.index()))
                .toList();
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
