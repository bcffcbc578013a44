package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams a bundle. Give it every entry of the log in order, then finish it. */
public final class BundleWriter {
    private final ZipOutputStream zip;
    private final OutputStream buffered;
    private final Checkpoint checkpoint;
    private final Export export;
    private final ProofTree tree = new ProofTree();
    private final BitSet selected = new BitSet();
    private final NamedContent named = new NamedContent();

    public BundleWriter(OutputStream out, VerifierKey key, String note, Export export) throws IOException {
        this.zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
        this.buffered = new BufferedOutputStream(zip, 1 << 16);
        this.checkpoint = key.open(note);
        this.export = export;
        zip.setLevel(Deflater.BEST_SPEED);
        begin(Bundle.GUIDE).write(guide().getBytes(UTF_8));
        begin(Bundle.KEY).write((key + "\n").getBytes(UTF_8));
        begin(Bundle.CHECKPOINT).write(note.getBytes(UTF_8));
        begin(Bundle.ENTRIES);
    }

    /** An entry that is left out still has its place in the tree. */
    public void add(byte[] leaf, boolean included) {
        if (included) {
            selected.set(tree.size());
            named.add(LoggedEntry.parse(leaf));
            try {
                buffered.write(leaf);
                buffered.write('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        tree.append(leaf);
    }

    /**
     * Adds the proofs and the content. A log that has been tampered with is exported as it is, for the auditor to find.
     *
     * @param earlier the sizes of the log's earlier checkpoints
     * @param content opens content by its hash, or gives nothing if it is lost
     */
    public void finish(List<Long> earlier, Function<String, Optional<InputStream>> content) throws IOException {
        if (export.partial()) {
            writeProofs(earlier);
        } else {
            tree.writeLeafHashes(begin(Bundle.LEAF_HASHES));
        }
        named.followDeterminations(content);
        for (String hash : named.hashes().keySet()) {
            Optional<InputStream> stored = content.apply(hash);
            if (stored.isPresent()) {
                try (InputStream in = stored.get()) {
                    in.transferTo(begin(Bundle.CONTENT + hash));
                }
            }
        }
        buffered.flush();
        zip.finish();
        zip.flush();
    }

    private void writeProofs(List<Long> earlier) throws IOException {
        begin(Bundle.INCLUSION);
        for (int leaf = selected.nextSetBit(0); leaf >= 0; leaf = selected.nextSetBit(leaf + 1)) {
            buffered.write(new ProofLine(leaf + 1L, tree.inclusion(leaf)).bytes(ProofLine.OF_ENTRY));
        }
        begin(Bundle.CONSISTENCY);
        for (long size : earlier) {
            if (size > 0 && size < tree.size()) {
                buffered.write(new ProofLine(size, tree.consistency((int) size)).bytes(ProofLine.OF_SIZE));
            }
        }
    }

    private OutputStream begin(String name) throws IOException {
        buffered.flush();
        zip.putNextEntry(new ZipEntry(name));
        return buffered;
    }

    private String guide() throws IOException {
        String scope = export.partial()
                ? "This is a PARTIAL bundle (" + export.inWords()
                        + "). It proves that each of its entries is in the log.\n"
                        + "It cannot show completeness: only a whole bundle shows that no entry was left out."
                : "This bundle holds the whole log.";
        try (InputStream in = requireNonNull(BundleWriter.class.getResourceAsStream("/audit-bundle.md"))) {
            return new String(in.readAllBytes(), UTF_8).formatted(checkpoint.origin(), checkpoint.size(), scope);
        }
    }
}
