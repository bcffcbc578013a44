package dev.gavel.engine.audit;

import dev.gavel.engine.Sha256;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks that a bundle's entries are exactly those that its checkpoint signs. */
final class WholeLog {
    private final Bundle bundle;
    private final Checkpoint checkpoint;

    WholeLog(Bundle bundle, Checkpoint checkpoint) {
        this.bundle = bundle;
        this.checkpoint = checkpoint;
    }

    /** Visits each entry, and returns whether the log passed through an older checkpoint on its way. */
    boolean check(@Nullable Checkpoint older, Consumer<LoggedEntry> visitor) throws IOException {
        MerkleTree tree = new MerkleTree();
        boolean passed = older != null && older.describes(tree);
        try (ByteLines lines = bundle.lines(Bundle.ENTRIES)) {
            for (byte[] leaf = lines.next(); leaf != null; leaf = lines.next()) {
                tree.append(leaf);
                if (tree.size() > checkpoint.size()) {
                    throw lines.fault(
                            "the checkpoint signs only " + checkpoint.size() + " entries, so this one was added.");
                }
                LoggedEntry entry = entry(lines, leaf);
                if (entry.seq() != tree.size()) {
                    throw lines.fault("entry " + entry.seq() + " stands where entry " + tree.size()
                            + " belongs. An entry was removed, inserted or moved.");
                }
                visitor.accept(entry);
                passed |= older != null && older.size() == tree.size() && older.describes(tree);
            }
        }
        if (tree.size() < checkpoint.size()) {
            throw new Unverified(Bundle.ENTRIES + " ends at entry " + tree.size() + ", but the checkpoint signs "
                    + checkpoint.size() + ". Its tail was cut.");
        }
        if (!checkpoint.describes(tree)) {
            throw edited();
        }
        return passed;
    }

    static LoggedEntry entry(ByteLines lines, byte[] leaf) {
        try {
            return LoggedEntry.parse(leaf);
        } catch (Unverified malformed) {
            throw lines.fault("this is not an audit entry.");
        }
    }

    /** A root says only that something changed. Leaf hashes that give the signed root say what. */
    private Unverified edited() throws IOException {
        Unverified somewhere = new Unverified(
                Bundle.ENTRIES + " does not have the root that the checkpoint signs. At least one entry was edited.");
        if (!bundle.has(Bundle.LEAF_HASHES)) {
            return somewhere;
        }
        MerkleTree signed = new MerkleTree();
        MessageDigest digest = Sha256.digest();
        Unverified first = null;
        try (ByteLines lines = bundle.lines(Bundle.ENTRIES);
                InputStream hashes = new BufferedInputStream(bundle.stream(Bundle.LEAF_HASHES))) {
            for (byte[] leaf = lines.next(); leaf != null; leaf = lines.next()) {
                byte[] hash = hashes.readNBytes(MerkleTree.HASH_BYTES);
                signed.appendHash(hash);
                if (first == null && !Arrays.equals(hash, MerkleTree.leafHash(digest, leaf))) {
                    first = lines.fault("entry " + signed.size() + " is not the one that was signed. It was edited.");
                }
            }
        }
        return first != null && checkpoint.describes(signed) ? first : somewhere;
    }
}
