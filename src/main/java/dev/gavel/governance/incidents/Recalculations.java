package dev.gavel.governance.incidents;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.committee.Matter;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.incidents.Incident.State;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.Edition;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.Press;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Decides whether to restate: by the index manager where the policy allows it, and otherwise by a motion. */
@Service
public class Recalculations implements MotionKind {
    static final String CODE = "recalculation";

    /**
     * What a manager decides, or a committee votes on.
     *
     * @param impact the hash of the figures that the decision rests on
     */
    public record Decision(long incident, boolean restate, String reason, String impact) {}

    private final Incidents incidents;
    private final IncidentStore store;
    private final Impacts impacts;
    private final Press press;
    private final Motions motions;
    private final Notices notices;
    private final ContentStore content;
    private final AuditLog audit;
    private final Clock clock;

    Recalculations(
            Incidents incidents,
            IncidentStore store,
            Impacts impacts,
            Press press,
            Motions motions,
            Notices notices,
            ContentStore content,
            AuditLog audit,
            Clock clock) {
        this.incidents = incidents;
        this.store = store;
        this.impacts = impacts;
        this.press = press;
        this.motions = motions;
        this.notices = notices;
        this.content = content;
        this.audit = audit;
        this.clock = clock;
    }

    /** Takes effect at once if it is the manager's to take and is not referred; otherwise it goes to the committee. */
    @Transactional
    public Incident decide(Actor actor, Decision decision, boolean refer) {
        actor.require(Role.ANALYST, Role.MEMBER);
        Incident incident = incidents.undecided(actor, decision.incident());
        if (decision.reason().isBlank()) {
            throw new BadInput("Reason is missing.");
        }
        if (incident.state() == State.WITH_COMMITTEE) {
            throw new Conflict("The committee is voting on this incident. Withdraw the motion first.");
        }
        if (!refer && actor.has(Role.ANALYST) && managerMay(incident, decision.restate())) {
            apply(actor, actor.name(), incident, decision);
        } else {
            requireCurrent(incident, decision, clock.instant());
            String title = (decision.restate() ? "Restate: " : "Do not restate: ") + incident.title();
            String hash = content.putJson(decision);
            motions.make(
                    actor,
                    Matter.of(CODE, Long.toString(incident.id()), title, hash, incident.page())
                            .about(incident.index())
                            .because(decision.reason()));
            store.set(incident.id(), State.WITH_COMMITTEE);
        }
        return store.byId(incident.id());
    }

    /** A restatement takes in every correction to its days, so the manager cannot make one that was refused or is the committee's. */
    public boolean managerMay(Incident incident, boolean restate) {
        LocalDate first = incident.report().occurred();
        return incident.routing().managerMay(restate)
                && (!restate
                        || store.of(incident.index()).stream()
                                .filter(other -> other.id() != incident.id() && other.state() != State.RESTATED)
                                .filter(other -> other.state() != State.OPEN
                                        || !other.routing().managerMay(true))
                                .flatMap(other -> impacts.of(other).differences().stream())
                                .allMatch(difference -> difference.day().isBefore(first)));
    }

    public Optional<Motion> motionOn(Incident incident) {
        return motions.latest(CODE, Long.toString(incident.id()));
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public String label() {
        return "Recalculation";
    }

    @Override
    public void carried(Motion motion) {
        Decision decision = content.json(motion.contentHash(), Decision.class);
        apply(Actor.SYSTEM, "the committee", incidents.undecided(Actor.SYSTEM, decision.incident()), decision);
    }

    @Override
    public void lapsed(Motion motion) {
        store.set(Long.parseLong(motion.subject()), State.OPEN);
    }

    private void apply(Actor actor, String decider, Incident incident, Decision decision) {
        Instant now = clock.instant();
        requireCurrent(incident, decision, now);
        store.decide(
                incident.id(),
                decision.restate() ? State.RESTATED : State.NOT_RESTATED,
                decider,
                decision.reason().strip(),
                now);
        AuditEntry entry = Incidents.entry(
                        "incident.decided",
                        "Decided " + (decision.restate() ? "to" : "not to") + " restate"
                                + (actor.isSystem() ? ", by the committee's vote." : "."),
                        incident)
                .why(decision.reason())
                .content("impact", decision.impact())
                .decision();
        boolean chosen = incident.routing().expected().equals("either")
                || !incident.routing().follows(decision.restate());
        audit.record(actor, chosen ? entry.register(AuditEntry.Register.DISCRETION) : entry);
        if (decision.restate()) {
            List<Edition> editions = press.reissue(
                    actor,
                    incident.index(),
                    incident.report().occurred(),
                    now,
                    incident.title() + ".",
                    incident.page());
            if (editions.isEmpty()) {
                throw new Conflict(
                        "No published level or file would change. Enter the corrected fact first, or decide not to restate.");
            }
            notices.publish(actor, restatement(incident, editions));
        } else if (!incident.routing().follows(false)) {
            // Policies, Recalculation Policy: a decision that differs from the stated rules is announced.
            notices.publish(
                    actor,
                    Announcement.of(
                                    CODE,
                                    incident.index() + " is not restated",
                                    incident.title() + ". The committee has decided that the published levels stand.")
                            .about(incident.index())
                            .link(Editions.pageOf(incident.index())));
        }
    }

    /** Nobody decides on figures that they have not seen. */
    private void requireCurrent(Incident incident, Decision decision, Instant now) {
        if (!decision.impact().equals(incident.impact())
                || !decision.impact()
                        .equals(impacts.assess(
                                incident.index(), incident.report().occurred(), now))) {
            throw new Conflict(
                    "The restated levels have changed since they were shown. Work them out again on the incident's page.");
        }
        String problem = impacts.of(incident).problem();
        if (decision.restate() && !problem.isEmpty()) {
            throw new Conflict("The restated levels cannot be calculated: " + problem);
        }
    }

    private Announcement restatement(Incident incident, List<Edition> editions) {
        Impact impact = impacts.of(incident);
        TreeSet<LocalDate> days = editions.stream().map(Edition::day).collect(Collectors.toCollection(TreeSet::new));
        List<String> indices = editions.stream().map(Edition::index).distinct().toList();
        String span = days.size() == 1 ? "for " + days.first() : "from " + days.first() + " to " + days.last();
        Double largest = impact.largest();
        String body = "%s. The files of %s %s have been posted again, and the earlier versions are kept. %s"
                .formatted(
                        incident.title(),
                        String.join(", ", indices),
                        span,
                        largest == null
                                ? "The attached file lists any level that has changed."
                                : String.format(
                                        Locale.ROOT, "The largest change in a level is %+.2f basis points.", largest));
        return Announcement.of(CODE, incident.index() + " is restated " + span, body)
                .about(indices)
                .link(Editions.pageOf(incident.index()) + "/days")
                .attach("restated-levels.csv", content.put(impact.csv()));
    }
}
