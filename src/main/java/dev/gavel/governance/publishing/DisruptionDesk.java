package dev.gavel.governance.publishing;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Matter;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.imports.SingleFacts;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.Disruption.Kind;
import dev.gavel.governance.publishing.Disruption.State;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Records a market's closure, and puts a delay or a withholding to the committee. */
@Service
public class DisruptionDesk implements MotionKind {
    private static final String CODE = "disruption";
    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("HH:mm z 'on' uuuu-MM-dd", Locale.ENGLISH);

    /**
     * A disruption as it is entered.
     *
     * @param time in the service's zone: when the market closes early, or when the delay ends
     * @param until the day on which the delay ends, if that is not the day itself
     */
    public record Request(
            Kind kind,
            LocalDate day,
            @Nullable LocalTime time,
            @Nullable LocalDate until,
            String reason) {}

    private final Disruptions disruptions;
    private final Editions editions;
    private final LevelSources sources;
    private final Rulebooks rulebooks;
    private final SingleFacts facts;
    private final Committees committees;
    private final Motions motions;
    private final Notices notices;
    private final ContentStore content;
    private final AuditLog audit;
    private final Clock clock;

    DisruptionDesk(
            Disruptions disruptions,
            Editions editions,
            LevelSources sources,
            Rulebooks rulebooks,
            SingleFacts facts,
            Committees committees,
            Motions motions,
            Notices notices,
            ContentStore content,
            AuditLog audit,
            Clock clock) {
        this.disruptions = disruptions;
        this.editions = editions;
        this.sources = sources;
        this.rulebooks = rulebooks;
        this.facts = facts;
        this.committees = committees;
        this.motions = motions;
        this.notices = notices;
        this.content = content;
        this.audit = audit;
        this.clock = clock;
    }

    /** A closure is of the index's calendar, and so of every index on it. */
    @Transactional
    public Disruption raise(Actor actor, String code, Request request) {
        IndexDefinition index = rulebooks.index(code);
        if (request.reason().isBlank()) {
            throw new BadInput("Reason is missing.");
        }
        if (!sources.lastLevelDay(index, request.day()).equals(request.day())) {
            throw new BadInput("Day " + request.day() + " has no level of " + code + " as it is.");
        }
        requireUnpublished(code, request.day());
        if (request.kind() == Kind.WITHHOLD && editions.last(code).isEmpty()) {
            throw new Conflict(code + " has no level yet, and its base cannot be withheld. Ask for a delay instead.");
        }
        String subject = request.kind().isClosure() ? index.calendar() : code;
        Disruption disruption = disruptions.add(
                request.kind(),
                subject,
                request.day(),
                moment(request),
                request.reason().strip(),
                actor.name());
        if (request.kind().isClosure()) {
            close(actor, disruption);
        } else {
            actor.require(Role.ANALYST, Role.MEMBER);
            committees.requireSight(actor, code);
            String hash = content.putJson(disruption);
            motions.make(
                    actor,
                    Matter.of(
                                    CODE,
                                    Long.toString(disruption.id()),
                                    disruption.title() + until(disruption),
                                    hash,
                                    Editions.pageOf(code))
                            .about(code)
                            .because(disruption.reason()));
        }
        return disruption;
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public String label() {
        return "Delay or withholding";
    }

    @Override
    public void carried(Motion motion) {
        Disruption decided = disruptions.settle(Long.parseLong(motion.subject()), State.APPROVED);
        editions.lock(decided.subject());
        requireUnpublished(decided.subject(), decided.day());
        audit.record(
                Actor.SYSTEM,
                AuditEntry.of("publication.disrupted", "The committee decided: " + motion.title() + ".")
                        .index(decided.subject())
                        .link(motion.link())
                        .why(decided.reason())
                        .register(AuditEntry.Register.DISCRETION));
        String outcome = decided.kind() == Kind.DELAY ? "is delayed" + until(decided) : "will not be published";
        String title = "The level of " + decided.subject() + " for " + decided.day() + " " + outcome;
        notices.publish(
                Actor.SYSTEM,
                Announcement.of(CODE, title, decided.reason())
                        .about(decided.subject())
                        .effective(decided.day())
                        .link(motion.link()));
    }

    @Override
    public void lapsed(Motion motion) {
        disruptions.settle(Long.parseLong(motion.subject()), State.REJECTED);
    }

    private void close(Actor actor, Disruption closure) {
        actor.require(Role.ANALYST);
        if (closure.kind() == Kind.FULL_CLOSURE) {
            facts.enter(
                    actor,
                    FileKind.HOLIDAYS,
                    Map.of("calendar", closure.subject(), "date", closure.day().toString()),
                    closure.reason());
        }
        String title = closure.title() + until(closure);
        audit.record(
                actor,
                AuditEntry.of("market.closed", "Recorded: " + title + ".").why(closure.reason()));
        List<String> indices = rulebooks.today().indices().stream()
                .filter(index -> index.calendar().equals(closure.subject()))
                .map(IndexDefinition::code)
                .toList();
        notices.publish(
                actor,
                Announcement.of(CODE, title, closure.reason()).about(indices).effective(closure.day()));
    }

    private void requireUnpublished(String code, LocalDate day) {
        if (editions.isPublishedThrough(code, day)) {
            throw new Conflict(
                    code + " is already published through " + day + ". If its level is wrong, report an incident.");
        }
    }

    private @Nullable Instant moment(Request request) {
        if (request.kind() != Kind.EARLY_CLOSURE && request.kind() != Kind.DELAY) {
            return null;
        }
        if (request.time() == null) {
            throw new BadInput("Time is missing. Say when the "
                    + (request.kind() == Kind.DELAY ? "delay ends." : "market closes."));
        }
        LocalDate day = request.kind() == Kind.DELAY && request.until() != null ? request.until() : request.day();
        return LocalDateTime.of(day, request.time()).atZone(clock.getZone()).toInstant();
    }

    private String until(Disruption disruption) {
        Instant moment = disruption.moment();
        return moment == null
                ? ""
                : (disruption.kind() == Kind.DELAY ? " until " : ", at ")
                        + MOMENT.format(moment.atZone(clock.getZone()));
    }
}
