package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.Procedure;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.authoring.Amendment;
import dev.gavel.governance.authoring.RuleVersion;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.committee.Matter;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.studio.DraftStore.Field;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Puts a draft to the committee, and makes it a version of the rulebook if the motion carries. */
@Service
public class Submissions implements MotionKind {
    static final String KIND = "rule_change";

    private final Drafts drafts;
    private final DraftStore store;
    private final Requirements requirements;
    private final Assessments assessments;
    private final Consultations consultations;
    private final RuleVersions versions;
    private final Motions motions;
    private final Notices notices;
    private final ContentStore content;
    private final Clock clock;

    Submissions(
            Drafts drafts,
            DraftStore store,
            Requirements requirements,
            Assessments assessments,
            Consultations consultations,
            RuleVersions versions,
            Motions motions,
            Notices notices,
            ContentStore content,
            Clock clock) {
        this.drafts = drafts;
        this.store = store;
        this.requirements = requirements;
        this.assessments = assessments;
        this.consultations = consultations;
        this.versions = versions;
        this.motions = motions;
        this.notices = notices;
        this.content = content;
        this.clock = clock;
    }

    @Transactional
    public Draft submit(Actor actor, long id) {
        actor.require(Role.AUTHOR);
        Workspace work = drafts.open(store.lockOpen(id));
        Readiness readiness = requirements.of(work);
        if (!readiness.obstacles().isEmpty()) {
            throw new BadInput(readiness.obstacles());
        }
        store.addAuthor(id, actor.name());
        Draft draft = store.byId(id);
        Submission submission = submission(draft, work, readiness.procedure());
        String hash = content.putJson(submission);
        AuditEntry entry = AuditEntry.of("draft.submitted", "Submitted the draft \"" + draft.title() + "\".")
                .why(draft.rationale())
                .content("submission", hash);
        drafts.record(actor, draft, entry);
        String caveat = assessments
                .impact(Actor.SYSTEM, draft)
                .map(ImpactReport::caveat)
                .orElse("");
        Motion motion = motions.make(
                actor,
                Matter.of(KIND, String.valueOf(id), draft.title(), hash, draft.page())
                        .about(work.concerned())
                        .because((draft.rationale() + "\n\n" + caveat).strip())
                        .barring(draft.authors()));
        store.set(id, Field.STATE, Draft.State.SUBMITTED);
        store.set(id, Field.MOTION, motion.id());
        return store.byId(id);
    }

    /** What the committee has, or had, before it. Empty while the draft is open. */
    public Optional<Submission> of(Draft draft) {
        return Optional.ofNullable(draft.motion())
                .filter(motion -> draft.state() == Draft.State.SUBMITTED || draft.state() == Draft.State.APPROVED)
                .map(motion -> read(motions.byId(motion)));
    }

    @Override
    public String code() {
        return KIND;
    }

    @Override
    public String label() {
        return "Rule change";
    }

    @Override
    public Set<Role> observers() {
        return Set.of(Role.AUTHOR);
    }

    @Override
    public LocalDate dueDate(Motion motion) {
        Submission submission = read(motion);
        return submission.effective().minusDays(submission.procedure().noticeDays());
    }

    @Override
    public void carried(Motion motion) {
        versions.lock();
        Submission submission = read(motion);
        Workspace work = drafts.open(store.lock(submission.draft()));
        Draft draft = work.draft();
        requireStillSound(motion, submission, work);
        // The base is kept as it was approved, for the draft's own diff.
        store.save(draft.id(), work.base(), work.rules());
        RuleVersion version = versions.enact(
                Actor.SYSTEM,
                new Amendment(
                        submission.title(),
                        submission.rationale(),
                        String.join(", ", submission.authors()),
                        draft.page(),
                        submission.effective(),
                        work.patch().files(),
                        work.patch().removed()),
                AuditEntry.of(
                                "rulebook.amended",
                                "\"%s\" amends the rulebook from %s."
                                        .formatted(submission.title(), submission.effective()))
                        .index(motion.index())
                        .content("submission", motion.contentHash())
                        .decision());
        store.set(draft.id(), Field.STATE, Draft.State.APPROVED);
        store.set(draft.id(), Field.VERSION, version.number());
        drafts.record(
                Actor.SYSTEM,
                draft,
                AuditEntry.of("draft.approved", "The draft became version " + version.number() + "."));
        returnOvertaken(work);
        if (submission.procedure().announced()) {
            notices.publish(
                    Actor.SYSTEM,
                    Announcement.of("methodology change", submission.title(), work.forThePublic())
                            .about(motion.indices())
                            .effective(submission.effective())
                            .link(version.page()));
        }
    }

    @Override
    public void lapsed(Motion motion) {
        Draft draft = store.lock(Long.parseLong(motion.subject()));
        store.set(draft.id(), Field.STATE, Draft.State.OPEN);
        drafts.record(
                Actor.SYSTEM,
                draft,
                AuditEntry.of("draft.returned", "The motion did not carry, so the draft is open again."));
    }

    private void requireStillSound(Motion motion, Submission submission, Workspace work) {
        String remedy = " The motion must be withdrawn, and the draft submitted again.";
        if (LocalDate.now(clock).isAfter(dueDate(motion))) {
            throw new Conflict("It is too late to give %d days of notice before %s."
                            .formatted(submission.procedure().noticeDays(), submission.effective())
                    + remedy);
        }
        if (!submission.patch().equals(work.draft().patch())
                || !Collections.disjoint(work.moved(), work.patch().paths())) {
            throw new Conflict("The files that this draft changes are no longer as it was submitted with." + remedy);
        }
        if (!work.moved().isEmpty()
                && requirements.firstUnsoundDay(work, submission.effective()).isPresent()) {
            throw new Conflict("With the rules approved since, this draft fails its checks." + remedy);
        }
    }

    /** Another submitted draft of the same files would undo this one, so it goes back to its authors. */
    private void returnOvertaken(Workspace approved) {
        for (Draft other : store.all()) {
            if (other.state() == Draft.State.SUBMITTED
                    && !Collections.disjoint(
                            drafts.open(other).patch().paths(), approved.patch().paths())) {
                motions.supersede(
                        Actor.SYSTEM,
                        KIND,
                        String.valueOf(other.id()),
                        "\"" + approved.draft().title() + "\" has changed the same files.");
            }
        }
    }

    private Submission submission(Draft draft, Workspace work, Procedure procedure) {
        return new Submission(
                draft.id(),
                draft.title(),
                draft.rationale(),
                draft.authors(),
                Objects.requireNonNull(draft.effective()),
                procedure,
                draft.base(),
                draft.patch(),
                work.changesInWords(),
                Checks.of(work.rules()),
                draft.impact(),
                draft.backtest(),
                consultations.of(draft));
    }

    private Submission read(Motion motion) {
        return content.json(motion.contentHash(), Submission.class);
    }
}
