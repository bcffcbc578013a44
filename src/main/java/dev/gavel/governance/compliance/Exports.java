package dev.gavel.governance.compliance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.audit.BundleWriter;
import dev.gavel.engine.audit.Export;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditFilter;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.audit.Checkpoints;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes the log out of Gavel. Each export is logged and signed before its first byte is sent. */
@Service
public class Exports {
    private static final List<String> COLUMNS = List.of(
            "seq",
            "at",
            "actor",
            "roles",
            "kind",
            "sentence",
            "index",
            "bonds",
            "why",
            "register",
            "link",
            "before",
            "after",
            "content");

    private final AuditLog log;
    private final AuditTrail trail;
    private final Checkpoints checkpoints;
    private final ContentStore store;

    Exports(AuditLog log, AuditTrail trail, Checkpoints checkpoints, ContentStore store) {
        this.log = log;
        this.trail = trail;
        this.checkpoints = checkpoints;
        this.store = store;
    }

    public enum Format {
        CSV,
        XLSX
    }

    /** A bundle of the selected entries. Write it once this method's transaction has committed. */
    @Transactional
    public ContentStore.Source bundle(Actor actor, AuditFilter filter) {
        actor.require(Role.COMPLIANCE);
        BitSet selected = new BitSet();
        Export export = Export.WHOLE;
        if (!filter.equals(AuditFilter.ALL)) {
            requireKnownIndex(filter);
            trail.lines(filter, 0, trail.size(), line -> selected.set(Math.toIntExact(line.seq())));
            export = new Export(filter.parts(), selected.cardinality());
        }
        log.record(
                actor,
                AuditEntry.of(Export.KIND, "Exported a bundle of " + export.inWords() + ".")
                        .after(export)
                        .as(Role.COMPLIANCE));
        return bundle(checkpoints.sign(), export, selected);
    }

    /** The selected entries as a table, oldest first. */
    @Transactional
    public ContentStore.Source table(Actor actor, AuditFilter filter, Format format) {
        String selection = new Export(filter.checked().parts(), 0).inWords();
        logDownload(actor, selection + " as " + (format == Format.CSV ? "CSV" : "a workbook"));
        return out -> {
            TableWriter table =
                    format == Format.CSV ? TableWriter.csv(out, COLUMNS) : TableWriter.xlsx(out, "Audit log", COLUMNS);
            trail.forEach(
                    filter,
                    entry -> table.row(
                            entry.seq(),
                            entry.at(),
                            entry.actor(),
                            entry.roles(),
                            entry.kind(),
                            entry.sentence(),
                            entry.index(),
                            entry.bonds(),
                            entry.why(),
                            entry.register(),
                            entry.link(),
                            entry.before(),
                            entry.after(),
                            entry.content().entrySet()));
            table.close();
        };
    }

    /** One stored file, by its hash. */
    @Transactional
    public ContentStore.Source content(Actor actor, String hash) {
        InputStream in = store.open(hash);
        logDownload(actor, "the stored file " + hash);
        return in::transferTo;
    }

    /** Logs a download, and returns the checkpoint that covers it. */
    @Transactional
    public String logDownload(Actor actor, String what) {
        actor.require(Role.COMPLIANCE);
        log.record(
                actor,
                AuditEntry.of("audit.downloaded", "Downloaded " + what + ".").as(Role.COMPLIANCE));
        return checkpoints.sign();
    }

    private ContentStore.Source bundle(String note, Export export, BitSet selected) {
        long size = checkpoints.verifierKey().open(note).size();
        return out -> {
            BundleWriter bundle = new BundleWriter(out, checkpoints.verifierKey(), note, export);
            trail.lines(
                    AuditFilter.ALL,
                    0,
                    size,
                    line -> bundle.add(
                            line.leaf(),
                            !export.partial() || line.seq() == size || selected.get(Math.toIntExact(line.seq()))));
            bundle.finish(
                    checkpoints.all().stream().map(Checkpoints.Signed::size).toList(),
                    hash -> store.contains(hash) ? Optional.of(store.openUnchecked(hash)) : Optional.empty());
        };
    }

    // A mistyped code would give an auditor a valid bundle that shows nothing happening.
    private void requireKnownIndex(AuditFilter filter) {
        if (filter.index() != null && !trail.indices().contains(filter.index())) {
            throw new BadInput("Index " + filter.index() + " is in no entry of the log.");
        }
    }
}
