package dev.gavel.governance.imports;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.Progress;
import java.util.List;
import org.springframework.stereotype.Component;

/** Makes a draft ready for review: converts its files, puts their facts in the database, and compares them. */
@Component
class Preparation implements Job<Preparation.Request> {
    static final String KIND = "import.read";

    record Request(long id) {}

    private final ImportStore store;
    private final ContentStore contents;
    private final FactTable facts;
    private final Comparison comparison;

    Preparation(ImportStore store, ContentStore contents, FactTable facts, Comparison comparison) {
        this.store = store;
        this.contents = contents;
        this.facts = facts;
        this.comparison = comparison;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<Request> payloadType() {
        return Request.class;
    }

    @Override
    public String run(Actor actor, Request request, Progress progress) {
        return prepare(request.id(), progress).link();
    }

    /** Converts and loads only what has not been yet, and compares everything afresh. */
    Import prepare(long id, Progress progress) {
        Import draft = store.lock(id);
        store.markBasis(id);
        try (var scratch = new Scratch(contents)) {
            List<ImportFile> unread = draft.files().stream()
                    .filter(file -> !file.leftOut() && file.reading() == null)
                    .toList();
            new Stage(progress, 0, 40, "Reading").through(unread, (file, shareRead) -> {
                FileConverter.Result result = new FileConverter(scratch, shareRead).read(file);
                store.saveReading(file.id(), result.kind(), result.reading(), result.clean());
            });
            new Stage(progress, 40, 75, "Storing")
                    .through(store.get(id).files(), (file, share) -> load(draft, file, scratch));
        }
        new Stage(progress, 75, 100, "Comparing")
                .through(
                        store.get(id).contributing(),
                        (file, share) -> store.saveReview(
                                file.id(), comparison.review(id, file.id(), file.factKinds(), !draft.byForm())));
        return store.get(id);
    }

    /** A fact entered by form is never a repeat of a file: it may be putting back a value that was corrected since. */
    private void load(Import draft, ImportFile file, Scratch scratch) {
        String clean = file.clean();
        if (clean == null) {
            return;
        }
        Long holder = draft.byForm() ? null : store.holderOf(draft.id(), file).orElse(null);
        List<String> kinds = file.factKinds();
        if (holder == null && kinds.isEmpty()) {
            kinds = facts.load(file.id(), Choices.kindNamed(file.kind()), scratch.copyOf(clean));
        } else if (holder != null && !kinds.isEmpty()) {
            facts.remove(file.id());
            kinds = List.of();
        }
        store.saveStaging(file.id(), kinds, holder);
    }
}
