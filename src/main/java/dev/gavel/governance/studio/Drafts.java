package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.Merge;
import dev.gavel.engine.drafting.Patch;
import dev.gavel.engine.drafting.Procedure;
import dev.gavel.engine.drafting.Procedure.Materiality;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.authoring.RuleVersion;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.studio.DraftStore.Field;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Starts, describes and discards drafts, and keeps them abreast of the approved rules. */
@Service
public class Drafts {
    private static final int MOST_YEARS_AHEAD = 10;

    private final DraftStore store;
    private final Rulebooks rulebooks;
    private final RuleVersions versions;
    private final ContentStore content;
    private final AuditLog audit;
    private final Clock clock;

    Drafts(
            DraftStore store,
            Rulebooks rulebooks,
            RuleVersions versions,
            ContentStore content,
            AuditLog audit,
            Clock clock) {
        this.store = store;
        this.rulebooks = rulebooks;
        this.versions = versions;
        this.content = content;
        this.audit = audit;
        this.clock = clock;
    }

    /** What an author says of a draft. */
    public record Description(
            @Nullable String title,
            @Nullable String rationale,
            @Nullable LocalDate effective,
            @Nullable Materiality materiality) {}

    public List<Draft> all() {
        return store.all();
    }

    public Workspace open(long id) {
        return open(store.byId(id));
    }

    /** It starts from every approved version, the pending ones too. */
    @Transactional
    public Draft start(Actor actor, @Nullable String title, @Nullable String rationale) {
        actor.require(Role.AUTHOR);
        Rulebook base = rulebooks.latest();
        return start(
                actor,
                Typed.required("Title", title, Typed.LINE),
                Typed.optional("Rationale", rationale, Typed.PAGE),
                base,
                base);
    }

    @Transactional
    public Draft start(Actor actor, Description said) {
        Draft draft = start(actor, said.title(), said.rationale());
        return said.effective() == null && said.materiality() == null ? draft : describe(actor, draft.id(), said);
    }

    /** A draft that undoes one version, and leaves alone what later ones changed elsewhere. */
    @Transactional
    public Draft revert(Actor actor, int number) {
        actor.require(Role.AUTHOR);
        RuleVersion version = versions.byNumber(number);
        Rulebook base = rulebooks.latest();
        Merge undone = Merge.of(versions.after(version), versions.before(version), base, Merge.Side.THEIRS);
        Patch patch = Patch.between(base, undone.result());
        if (patch.removed().stream().anyMatch(path -> FileType.of(path) == FileType.INDEX)) {
            throw new Conflict("Version " + number + " added an index. An index is terminated, not reverted.");
        }
        if (!undone.conflicts().isEmpty()) {
            throw new Conflict("A later version has changed %s again. Revert that first, or edit it in a new draft."
                    .formatted(String.join("; ", undone.conflicts())));
        }
        if (patch.paths().isEmpty()) {
            throw new Conflict("Version " + number + " has already been undone.");
        }
        return start(actor, "Revert version " + number + ": " + version.title(), "", base, undone.result());
    }

    @Transactional
    public Draft describe(Actor actor, long id, Description said) {
        return describe(actor, id, said, "");
    }

    /** {@code seen} is the {@link #fingerprint} of the description that it replaces, or empty to replace any. */
    @Transactional
    public Draft describe(Actor actor, long id, Description said, String seen) {
        actor.require(Role.AUTHOR);
        Workspace before = open(store.lockOpen(id));
        LocalDate today = LocalDate.now(clock);
        LocalDate effective = said.effective();
        if (effective != null && (effective.isBefore(today) || effective.isAfter(today.plusYears(MOST_YEARS_AHEAD)))) {
            throw new BadInput("Effective date must be from today to ten years ahead. Rules are never backdated.");
        }
        store.set(id, Field.TITLE, Typed.required("Title", said.title(), Typed.LINE));
        store.set(id, Field.RATIONALE, Typed.optional("Rationale", said.rationale(), Typed.PAGE));
        store.set(id, Field.EFFECTIVE, effective);
        store.set(id, Field.MATERIALITY, Objects.requireNonNullElse(said.materiality(), Materiality.MINOR));
        store.addAuthor(id, actor.name());
        Workspace after = open(id);
        String current = fingerprint(before.draft());
        if (!seen.isEmpty() && !seen.equals(current) && !current.equals(fingerprint(after.draft()))) {
            throw new Conflict(
                    "The description has changed since you opened it, so nothing was saved. Look at it again first.");
        }
        if (!replaced(before).hash().equals(replaced(after).hash())) {
            store.forgetImpact(id);
        }
        record(
                actor,
                after.draft(),
                AuditEntry.of(
                                "draft.described",
                                "Described the draft \"" + after.draft().title() + "\".")
                        .before(description(before.draft()))
                        .after(description(after.draft())));
        return after.draft();
    }

    /** Carries the draft's changes over to the rules as now approved. Where both changed a table, the author must choose. */
    @Transactional
    public Draft catchUp(Actor actor, long id, Merge.@Nullable Side preferred) {
        actor.require(Role.AUTHOR);
        Workspace work = open(store.lockOpen(id));
        Rulebook approved = rulebooks.latest();
        Merge merge =
                Merge.of(work.base(), work.rules(), approved, Objects.requireNonNullElse(preferred, Merge.Side.OURS));
        if (preferred == null && !merge.conflicts().isEmpty()) {
            throw new Conflict("Both this draft and an approved version changed %s. Choose which to keep."
                    .formatted(String.join("; ", merge.conflicts())));
        }
        Draft draft = store.save(id, approved, merge.result());
        store.forgetImpact(id);
        store.addAuthor(id, actor.name());
        String choice = merge.conflicts().isEmpty()
                ? null
                : (preferred == Merge.Side.OURS ? "Kept the draft's " : "Took the approved ")
                        + String.join("; ", merge.conflicts());
        record(
                actor,
                draft,
                AuditEntry.of("draft.rebased", "Brought the draft up to date with the approved rules.")
                        .why(choice));
        return store.byId(id);
    }

    /** What {@link #catchUp} would have to choose about. */
    public List<String> conflicts(Workspace work) {
        return work.moved().isEmpty()
                ? List.of()
                : Merge.of(work.base(), work.rules(), rulebooks.latest(), Merge.Side.OURS)
                        .conflicts();
    }

    @Transactional
    public Draft discard(Actor actor, long id) {
        actor.require(Role.AUTHOR);
        Draft draft = store.lockOpen(id);
        store.set(id, Field.STATE, Draft.State.DISCARDED);
        record(actor, draft, AuditEntry.of("draft.discarded", "Discarded the draft \"" + draft.title() + "\"."));
        return store.byId(id);
    }

    Draft start(Actor actor, String title, String rationale, Rulebook base, Rulebook rules) {
        Draft draft = store.insert(actor.name(), title, rationale, base, rules);
        record(actor, draft, started(draft));
        return draft;
    }

    static AuditEntry started(Draft draft) {
        return AuditEntry.of("draft.started", "Started the draft \"" + draft.title() + "\".")
                .why(draft.rationale());
    }

    static AuditEntry about(Draft draft, AuditEntry entry) {
        return entry.link(draft.page()).content("base", draft.base()).content("patch", draft.patch());
    }

    /** Changes the draft's files under its lock. A change that leaves them as they were is not recorded. */
    @Transactional
    public Workspace edit(Actor actor, long id, String sentence, UnaryOperator<Rulebook> change) {
        actor.require(Role.AUTHOR);
        Workspace work = open(store.lockOpen(id));
        Rulebook edited = change.apply(work.rules());
        Set<String> touched = Patch.between(work.rules(), edited).paths();
        if (touched.isEmpty()) {
            return work;
        }
        Draft draft = store.save(id, work.base(), edited);
        store.addAuthor(id, actor.name());
        if (touched.stream().anyMatch(path -> FileType.of(path) != FileType.SCENARIOS)) {
            store.forgetImpact(id);
        }
        record(actor, draft, AuditEntry.of("draft.edited", sentence).after(touched));
        return open(id);
    }

    Workspace open(Draft draft) {
        Rulebook base = rulebooks.byHash(draft.base());
        Patch patch = Patch.parse(content.bytes(draft.patch()));
        List<String> moved = List.of();
        if (!draft.isSettled()) {
            Rulebook approved = rulebooks.latest();
            Set<String> known = base.files().keySet();
            // An index that has only been added has no bearing on the draft.
            moved = Patch.between(base, approved).paths().stream()
                    .filter(path -> FileType.of(path) != FileType.INDEX
                            || known.contains(path)
                            || patch.paths().contains(path))
                    .toList();
            base = moved.isEmpty() ? approved : base;
        }
        Rulebook rules = patch.applyTo(base);
        return new Workspace(draft, base, patch, rules, Change.between(base, rules), moved);
    }

    /** A file is versioned whole, so a draft cannot take effect before a pending version that it builds on. */
    LocalDate earliest(Workspace work) {
        Set<String> paths = work.patch().paths();
        return Stream.concat(
                        Stream.of(LocalDate.now(clock)),
                        versions.all().stream()
                                .filter(version -> version.files().stream().anyMatch(paths::contains))
                                .map(RuleVersion::effective))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The rules that would be in force on the draft's first day without it. */
    Rulebook replaced(Workspace work) {
        LocalDate earliest = earliest(work);
        LocalDate effective = work.draft().effective();
        return rulebooks.inForce(effective == null || effective.isBefore(earliest) ? earliest : effective);
    }

    public Procedure procedure(Workspace work) {
        return Procedure.of(rulebooks.today(), work.changes(), work.draft().materiality());
    }

    void record(Actor actor, Draft draft, AuditEntry entry) {
        audit.record(actor, about(draft, entry));
    }

    /** Of its title, rationale, effective date and materiality. */
    public static String fingerprint(Draft draft) {
        return RuleFiles.fingerprint(description(draft).toString());
    }

    private static Description description(Draft draft) {
        return new Description(draft.title(), draft.rationale(), draft.effective(), draft.materiality());
    }
}
