package dev.gavel.engine.audit;

import dev.gavel.engine.Sha256;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Merkle tree of RFC 6962, section 2.1, grown a leaf at a time. It keeps only its frontier: the roots of its
 * complete subtrees, largest first, one for each set bit of the size.
 */
public final class MerkleTree {
    static final int HASH_BYTES = 32;

    private final MessageDigest digest = Sha256.digest();
    private final List<byte[]> frontier = new ArrayList<>();
    private long size;

    /** Takes up a tree from its {@link #frontier()}. */
    public static MerkleTree resume(long size, byte[] frontier) {
        if (frontier.length != Long.bitCount(size) * HASH_BYTES) {
            throw new Unverified("The stored tree does not fit a log of " + size + " entries.");
        }
        MerkleTree tree = new MerkleTree();
        tree.size = size;
        for (int at = 0; at < frontier.length; at += HASH_BYTES) {
            tree.frontier.add(Arrays.copyOfRange(frontier, at, at + HASH_BYTES));
        }
        return tree;
    }

    public void append(byte[] leaf) {
        appendHash(leafHash(digest, leaf));
    }

    void appendHash(byte[] leafHash) {
        byte[] hash = leafHash;
        for (long carry = size++; (carry & 1) == 1; carry >>= 1) {
            hash = nodeHash(digest, frontier.remove(frontier.size() - 1), hash);
        }
        frontier.add(hash);
    }

    public long size() {
        return size;
    }

    byte[] root() {
        if (frontier.isEmpty()) {
            return digest.digest();
        }
        byte[] hash = frontier.get(frontier.size() - 1);
        for (int i = frontier.size() - 2; i >= 0; i--) {
            hash = nodeHash(digest, frontier.get(i), hash);
        }
        return hash.clone();
    }

    public byte[] frontier() {
        ByteBuffer bytes = ByteBuffer.allocate(frontier.size() * HASH_BYTES);
        frontier.forEach(bytes::put);
        return bytes.array();
    }

    static byte[] leafHash(MessageDigest digest, byte[] leaf) {
        digest.update((byte) 0);
        return digest.digest(leaf);
    }

    static byte[] nodeHash(MessageDigest digest, byte[] left, byte[] right) {
        digest.update((byte) 1);
        digest.update(left);
        return digest.digest(right);
    }
}
