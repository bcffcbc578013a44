package dev.gavel.governance.imports;

import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.imports.FactsRecorded.Touched;
import dev.gavel.governance.imports.Import.Stamp;
import dev.gavel.governance.imports.Import.State;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The only two ways in which the facts change: an import is recorded, or withdrawn. One happens at a time. */
@Component
class Ledger implements Job<Ledger.Request> {
    static final String KIND = "import.record";

    record Request(long id, boolean withdrawal, String reason) {}

    private final ImportStore store;
    private final Preparation preparation;
    private final FactTable facts;
    private final BondDirectory directory;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;
    private final JdbcClient jdbc;
    private final Clock clock;

    Ledger(
            ImportStore store,
            Preparation preparation,
            FactTable facts,
            BondDirectory directory,
            AuditLog audit,
            ApplicationEventPublisher events,
            JdbcClient jdbc,
            Clock clock) {
        this.store = store;
        this.preparation = preparation;
        this.facts = facts;
        this.directory = directory;
        this.audit = audit;
        this.events = events;
        this.jdbc = jdbc;
        this.clock = clock;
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
        return (request.withdrawal()
                        ? withdraw(actor, request.id(), request.reason(), progress)
                        : record(actor, request.id(), request.reason(), progress))
                .link();
    }

    Import record(Actor actor, long id, String reason, Progress progress) {
        Import draft = takeTurn(id, State.DRAFT);
        if (draft.stale()) {
            draft = preparation.prepare(id, (percent, step) -> progress.report(percent / 2, step));
        }
        if (draft.contributing().isEmpty()) {
            store.setState(id, State.UNCHANGED);
            audit.record(actor, ImportEntries.unchanged(draft));
            return store.get(id);
        }
        Stamp stamp = apply(actor, draft, reason, store::markRecorded, progress);
        audit.record(actor, ImportEntries.recorded(draft, stamp, store.positionOf(id)));
        ImportEntries.disregarded(draft, reason).forEach(entry -> audit.record(actor, entry));
        List<Touched> touched = draft.contributing().stream()
                .flatMap(file -> Objects.requireNonNull(file.review()).touched().stream())
                .toList();
        announce(actor, draft, stamp, false, touched);
        return store.get(id);
    }

    Import withdraw(Actor actor, long id, String reason, Progress progress) {
        Import standing = takeTurn(id, State.RECORDED);
        refuseIfRepeated(id);
        Stamp stamp = apply(actor, standing, reason, store::markWithdrawn, progress);
        audit.record(actor, ImportEntries.withdrawn(standing, stamp));
        announce(actor, standing, stamp, true, facts.extent(fileIds(standing)));
        return store.get(id);
    }

    /** A later import that repeats one of these files would lose its facts, and still show as recorded. */
    void refuseIfRepeated(long id) {
        List<String> repeats = store.repeatsOf(id);
        if (!repeats.isEmpty()) {
            throw new Conflict("Import " + id + " also holds the facts of " + String.join(", ", repeats)
                    + ". Withdraw the later imports first, or send a corrected file instead.");
        }
    }

    private Import takeTurn(long id, State expected) {
        Sql.lock(jdbc, "imports", "");
        Import locked = store.lock(id);
        if (locked.state() != expected) {
            throw new Conflict("Import " + id + " has moved on since you looked at it.");
        }
        return locked;
    }

    /** Listing a million bonds takes a while, so the moment that counts is taken again after it. */
    private Stamp apply(Actor actor, Import changed, String reason, BiConsumer<Long, Stamp> mark, Progress progress) {
        mark.accept(changed.id(), new Stamp(actor.name(), clock.instant(), reason));
        List<ImportFile> ofBonds = changed.contributing().stream()
                .filter(file -> file.kind().equals(Fact.BONDS))
                .toList();
        new Stage(progress, 50, 85, "Listing the bonds of")
                .through(ofBonds, (file, share) -> directory.refresh(file.id()));
        progress.report(85, "Checking proposals and published levels");
        var stamp = new Stamp(actor.name(), clock.instant(), reason);
        mark.accept(changed.id(), stamp);
        return stamp;
    }

    private void announce(Actor actor, Import changed, Stamp stamp, boolean withdrawal, List<Touched> touched) {
        Supplier<Set<String>> subjects = SingletonSupplier.of(() -> facts.subjects(fileIds(changed)))::obtain;
        events.publishEvent(new FactsRecorded(
                actor, stamp.at(), changed.title(), changed.link(), stamp.reason(), withdrawal, touched, subjects));
    }

    private static List<Integer> fileIds(Import changed) {
        return changed.contributing().stream().map(ImportFile::id).toList();
    }
}
