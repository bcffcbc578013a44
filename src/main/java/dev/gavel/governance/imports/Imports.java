package dev.gavel.governance.imports;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.imports.Import.State;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.platform.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An import's life: sent, read, corrected, and then recorded or discarded. A recorded one can be withdrawn. */
@Service
@Transactional
public class Imports {
    private static final int LONGEST_REASON = 2000;

    private final ImportStore store;
    private final Reception reception;
    private final Preparation preparation;
    private final Ledger ledger;
    private final FactTable facts;
    private final ContentStore contents;
    private final Jobs jobs;
    private final AuditLog audit;

    Imports(
            ImportStore store,
            Reception reception,
            Preparation preparation,
            Ledger ledger,
            FactTable facts,
            ContentStore contents,
            Jobs jobs,
            AuditLog audit) {
        this.store = store;
        this.reception = reception;
        this.preparation = preparation;
        this.ledger = ledger;
        this.facts = facts;
        this.contents = contents;
        this.jobs = jobs;
        this.audit = audit;
    }

    /** {@link #load(Actor, List)} for a folder's files, a zip or one file. */
    public Import load(Actor actor, Path path) {
        return load(actor, Upload.allAt(path));
    }

    /** Sends, reads and records in one transaction. Any bad row or open question is {@link BadInput}; a warning is not. */
    public Import load(Actor actor, List<Upload> uploads) {
        actor.require(Role.ANALYST);
        Import draft = preparation.prepare(reception.receive(actor, uploads, Choices.NONE), Progress.NONE);
        List<String> problems = new ArrayList<>(draft.obstacles());
        for (ImportFile file : draft.files()) {
            setAside(file, true, Paging.FIRST)
                    .items()
                    .forEach(row -> problems.add(
                            file.name() + " line " + row.line() + ", column " + row.column() + ": " + row.reason()));
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return ledger.record(actor, draft.id(), "", Progress.NONE);
    }

    /** Keeps the files as a draft, and starts the job that reads them. */
    public Import send(Actor actor, List<Upload> uploads, Choices choices) {
        actor.require(Role.ANALYST);
        return startReading(actor, reception.receive(actor, uploads, choices));
    }

    /** Reads one file of a draft again, under other choices. */
    public Import choose(Actor actor, long id, int fileId, Choices choices) {
        Import draft = claim(actor, id, State.DRAFT);
        ImportFile file = draft.file(fileId);
        if (!file.factKinds().isEmpty()) {
            facts.remove(fileId);
        }
        store.choose(id, fileId, choices);
        audit.record(actor, ImportEntries.remapped(draft, file, choices));
        return startReading(actor, id);
    }

    /**
     * Starts the job that makes a draft's rows facts.
     *
     * @param revision the one that the actor reviewed
     * @param acceptGoodRows set the bad rows aside, where otherwise they stop the import
     */
    public Import record(Actor actor, long id, int revision, boolean acceptGoodRows, String reason) {
        Import draft = claim(actor, id, State.DRAFT);
        if (draft.revision() != revision) {
            throw new Conflict("This import has been changed since you reviewed it. Look at it again.");
        }
        if (!draft.obstacles().isEmpty()) {
            throw new BadInput(draft.obstacles());
        }
        if (draft.rows() == 0) {
            throw new BadInput("There is no good row to record. Discard this import, and send the files again.");
        }
        if (draft.badRows() > 0 && !acceptGoodRows) {
            throw new BadInput("Some rows are bad. Fix the file and send it again, or accept the good rows alone.");
        }
        String why = draft.byForm() && reason.isBlank() ? draft.sent().reason() : reason(reason, draft.badRows() > 0);
        return start(actor, id, Ledger.KIND, "Recording " + draft.title(), new Ledger.Request(id, false, why));
    }

    /** Closes a draft. Its files are kept, and its rows never become facts. */
    public Import discard(Actor actor, long id, String reason) {
        Import draft = claim(actor, id, State.DRAFT);
        draft.files().stream().filter(file -> !file.factKinds().isEmpty()).forEach(file -> facts.remove(file.id()));
        store.setState(id, State.DISCARDED);
        audit.record(actor, ImportEntries.discarded(draft, reason(reason, false)));
        return store.get(id);
    }

    /** Starts the job after which an import's facts no longer count. What was known before stays as it was. */
    public Import withdraw(Actor actor, long id, String reason) {
        Import standing = claim(actor, id, State.RECORDED);
        ledger.refuseIfRepeated(id);
        var request = new Ledger.Request(id, true, reason(reason, true));
        return start(actor, id, Ledger.KIND, "Withdrawing " + standing.title(), request);
    }

    @Transactional(readOnly = true)
    public Import get(Actor actor, long id) {
        actor.require(Role.ANALYST, Role.COMPLIANCE);
        return store.get(id);
    }

    /** Newest first; of any state if that is null. */
    @Transactional(readOnly = true)
    public Paged<Import> list(Actor actor, @Nullable State state, Paging paging) {
        actor.require(Role.ANALYST, Role.COMPLIANCE);
        return store.list(state, paging);
    }

    /** A file's lines that were not taken, in the file's order. */
    @Transactional(readOnly = true)
    public Paged<SetAside> setAside(ImportFile file, boolean onlyBad, Paging paging) {
        String stored = file.reading() == null ? null : file.reading().setAside();
        return stored == null ? paging.of(List.of(), 0) : SetAside.page(contents.open(stored), onlyBad, paging);
    }

    static String reason(String text, boolean needed) {
        if (needed && text.isBlank()) {
            throw new BadInput("Reason is missing. Say why, for the audit log.");
        }
        if (text.length() > LONGEST_REASON) {
            throw new BadInput("Reason is longer than " + LONGEST_REASON + " characters.");
        }
        return text.replace('\0', ' ').strip();
    }

    /** A job holds its import's lock, so the check comes first, to answer at once, and again under the lock. */
    private Import claim(Actor actor, long id, State expected) {
        actor.require(Role.ANALYST);
        check(store.get(id), expected);
        return check(store.lock(id), expected);
    }

    private static Import check(Import found, State expected) {
        if (found.busy()) {
            throw new Conflict("Import " + found.id() + " is being worked on. Wait until that is done.");
        }
        if (found.state() != expected) {
            String state = found.state() == State.DRAFT
                    ? "a draft"
                    : found.state().name().toLowerCase(Locale.ROOT);
            throw new Conflict("Import " + found.id() + " is " + state + ", so this cannot be done.");
        }
        return found;
    }

    private Import startReading(Actor actor, long id) {
        return start(actor, id, Preparation.KIND, "Reading " + store.get(id).title(), new Preparation.Request(id));
    }

    private Import start(Actor actor, long id, String kind, String title, Object request) {
        JobStatus job = jobs.submit(actor, kind, title, request);
        store.setJob(id, job.id());
        return store.get(id);
    }
}
