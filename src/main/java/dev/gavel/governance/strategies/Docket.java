package dev.gavel.governance.strategies;

import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Matter;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.Editions;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** The motions of this package. A motion's content is the whole record of what was decided, so there is no table of its own. */
@Component
public class Docket {
    static final String REWEIGHTING = "reweighting";
    static final String ROLL = "unscheduled_roll";
    static final String TREATMENT = "closure_treatment";
    static final String RESTART = "zero_close";

    private static final Set<String> KINDS = Set.of(REWEIGHTING, ROLL, TREATMENT, RESTART);

    private final Motions motions;
    private final Committees committees;
    private final Rulebooks rulebooks;
    private final Editions editions;
    private final ContentStore content;
    private final Notices notices;
    private final AuditLog audit;

    Docket(
            Motions motions,
            Committees committees,
            Rulebooks rulebooks,
            Editions editions,
            ContentStore content,
            Notices notices,
            AuditLog audit) {
        this.motions = motions;
        this.committees = committees;
        this.rulebooks = rulebooks;
        this.editions = editions;
        this.content = content;
        this.notices = notices;
        this.audit = audit;
    }

    /** What anyone may know of a motion once it is announced: not who moved it, why, or how the votes went. */
    public record Item(
            long motion,
            String kind,
            String title,
            String contentHash,
            Motion.State state,
            Instant madeAt,
            String page) {
        static Item of(Motion motion) {
            return new Item(
                    motion.id(),
                    motion.kind(),
                    motion.title(),
                    motion.contentHash(),
                    motion.state(),
                    motion.madeAt(),
                    motion.link());
        }
    }

    static String pageOf(String index) {
        return Editions.pageOf(index) + "/decisions";
    }

    /** Newest first: those that carried, and any others that the actor may see. */
    public List<Item> items(Actor actor, String code) {
        Predicate<Motion> sight = motions.sight(actor);
        return motions.concerning(rulebooks.index(code).code()).stream()
                .filter(motion -> KINDS.contains(motion.kind()) && (motion.isCarried() || sight.test(motion)))
                .map(Item::of)
                .toList();
    }

    public Item item(Actor actor, String code, String hash) {
        return items(actor, code).stream()
                .filter(item -> item.contentHash().equals(hash))
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no such decision, or it is confidential to its committee."));
    }

    /** The index, for someone who may put a matter about it to its committee. */
    IndexDefinition admit(Actor actor, String code) {
        actor.require(Role.ANALYST, Role.MEMBER);
        IndexDefinition index = rulebooks.index(code);
        committees.requireSight(actor, code);
        editions.lock(code);
        return index;
    }

    static void requireFamily(IndexDefinition index, String methodology) {
        if (!index.methodology().equals(methodology)) {
            throw new Conflict("This is only for %s indices, and %s is not one.".formatted(methodology, index.code()));
        }
    }

    /** An index has one open motion of a kind on each topic. */
    Motion move(Actor actor, String kind, String index, Object topic, String title, String hash, String reason) {
        return motions.make(
                actor,
                Matter.of(kind, index + "/" + topic, title, hash, pageOf(index) + "/" + hash)
                        .about(index)
                        .because(reason));
    }

    /** Oldest first. */
    List<Motion> inState(Motion.State state, String kind, String index) {
        return motions.concerning(index).stream()
                .filter(motion -> motion.kind().equals(kind) && motion.state() == state)
                .sorted(Comparator.comparing(Motion::id))
                .toList();
    }

    /** Those in force: on each topic, the last to carry. */
    List<Motion> standing(String kind, String index) {
        Map<String, Motion> latest = new LinkedHashMap<>();
        inState(Motion.State.CARRIED, kind, index).forEach(motion -> latest.put(motion.subject(), motion));
        return List.copyOf(latest.values());
    }

    void lapse(Motion motion, String why) {
        motions.supersede(Actor.SYSTEM, motion.kind(), motion.subject(), why);
    }

    String store(Record terms) {
        return content.putJson(terms);
    }

    <T> T terms(Motion motion, Class<T> type) {
        return content.json(motion.contentHash(), type);
    }

    static String indexOf(Motion motion) {
        return motion.indices().get(0);
    }

    /** A decision changes only days that are still to be published. */
    void requireUnpublished(String index, LocalDate day) {
        editions.lock(index);
        if (editions.isPublishedThrough(index, day)) {
            throw new Conflict(
                    "%s is already published for %s, so this can no longer take effect then.".formatted(index, day));
        }
    }

    /** Logs and announces what a carried motion has brought about. */
    void enact(Motion motion, AuditEntry entry, Announcement notice) {
        audit.record(
                Actor.SYSTEM, entry.index(indexOf(motion)).link(motion.link()).why(motion.rationale()));
        notices.publish(Actor.SYSTEM, notice.about(motion.indices()).link(motion.link()));
    }
}
