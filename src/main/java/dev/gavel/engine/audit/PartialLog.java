package dev.gavel.engine.audit;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Checks that each entry of a partial bundle is in the signed log, and that they are all that was exported. */
final class PartialLog {
    private final Bundle bundle;
    private final Checkpoint checkpoint;

    PartialLog(Bundle bundle, Checkpoint checkpoint) {
        this.bundle = bundle;
        this.checkpoint = checkpoint;
    }

    /** Visits each entry, and returns what the log says was exported. */
    Export check(Consumer<LoggedEntry> visitor) throws IOException {
        LoggedEntry last = null;
        long count = 0;
        Extent extent = new Extent();
        try (ByteLines lines = bundle.lines(Bundle.ENTRIES);
                ByteLines proofs = bundle.lines(Bundle.INCLUSION)) {
            for (byte[] leaf = lines.next(); leaf != null; leaf = lines.next(), count++) {
                LoggedEntry entry = WholeLog.entry(lines, leaf);
                byte[] line = proofs.next();
                ProofLine proof = line == null ? null : ProofLine.parse(ProofLine.OF_ENTRY, line);
                if (proof == null || proof.number() != entry.seq() || (last != null && entry.seq() <= last.seq())) {
                    throw lines.fault(
                            "entry " + entry.seq() + " is out of place. An entry was removed, inserted or moved.");
                }
                if (!Proofs.includes(
                        checkpoint.rootBytes(), checkpoint.size(), entry.seq() - 1, leaf, proof.hashes())) {
                    throw lines.fault("entry " + entry.seq() + " is not in the signed log. It was edited.");
                }
                visitor.accept(entry);
                if (last != null) {
                    extent.add(last);
                }
                last = entry;
            }
        }
        Export export = Optional.ofNullable(last)
                .filter(entry -> entry.seq() == checkpoint.size())
                .flatMap(Export::of)
                .filter(Export::partial)
                .orElseThrow(() -> new Unverified(Bundle.ENTRIES + " does not end with entry " + checkpoint.size()
                        + ", recording a partial export. Entries were removed."));
        if (export.selected() != count - 1) {
            throw new Unverified("The log says that " + export.selected() + " entries were selected, but "
                    + Bundle.ENTRIES + " has " + (count - 1) + ".");
        }
        if (!extent.isWithin(export)) {
            throw new Unverified("The log says that " + export.inWords() + " were selected, but " + Bundle.ENTRIES
                    + " has others. An entry was exchanged for another.");
        }
        return export;
    }

    boolean grewFrom(Checkpoint older) throws IOException {
        List<byte[]> hashes = List.of();
        try (ByteLines lines = bundle.lines(Bundle.CONSISTENCY)) {
            for (byte[] line = lines.next(); line != null; line = lines.next()) {
                ProofLine proof = ProofLine.parse(ProofLine.OF_SIZE, line);
                if (proof.number() == older.size()) {
                    hashes = proof.hashes();
                }
            }
        }
        return Proofs.grewFrom(checkpoint.rootBytes(), checkpoint.size(), older.rootBytes(), older.size(), hashes);
    }
}
