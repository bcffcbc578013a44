package dev.gavel.governance.studio;

import dev.gavel.engine.drafting.Merge;
import dev.gavel.engine.drafting.Patch;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import java.util.Optional;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Offers a new release's built-in rulebook as a draft. Approved rules never change with the software. */
@Component
class Releases {
    private final Drafts drafts;
    private final DraftStore store;
    private final Rulebooks rulebooks;
    private final RuleVersions versions;
    private final ContentStore content;

    Releases(Drafts drafts, DraftStore store, Rulebooks rulebooks, RuleVersions versions, ContentStore content) {
        this.drafts = drafts;
        this.store = store;
        this.rulebooks = rulebooks;
        this.versions = versions;
        this.content = content;
    }

    @EventListener(ApplicationStartedEvent.class)
    @Transactional
    public void offerBuiltIn() {
        offer(Rulebook.builtIn());
    }

    /** The draft holds what the release changes from the last one that was taken up. A table changed here too stays. */
    @Transactional
    public Optional<Draft> offer(Rulebook release) {
        versions.lock();
        Rulebook previous = store.lastApprovedRelease()
                .map(rulebooks::byHash)
                .orElseGet(() -> versions.after(versions.byNumber(1)));
        Rulebook approved = rulebooks.latest();
        Merge merge = Merge.of(previous, release, approved, Merge.Side.THEIRS);
        boolean nothingNew = Patch.between(approved, merge.result()).paths().isEmpty()
                && merge.conflicts().isEmpty();
        if (nothingNew || store.hasRelease(release.hash())) {
            return Optional.empty();
        }
        String kept = merge.conflicts().isEmpty()
                ? ""
                : " It also changes these, which were changed here too and are left as approved: "
                        + String.join("; ", merge.conflicts()) + ".";
        Draft draft = drafts.start(
                Actor.SYSTEM,
                "Built-in rules of a new release",
                "This release of Gavel has other built-in rules than the last." + kept,
                approved,
                merge.result());
        store.set(draft.id(), DraftStore.Field.RELEASE, content.put(release.bytes()));
        return Optional.of(draft);
    }
}
