package dev.gavel.engine.audit;

import dev.gavel.engine.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A whole Merkle tree in memory, at 64 bytes a leaf, from which the proofs of RFC 6962 are read. */
final class ProofTree {
    private static final int WIDTH = MerkleTree.HASH_BYTES;

    private final MessageDigest digest = Sha256.digest();
    // Level n holds, in order, the root of each complete subtree of 2^n leaves.
    private final List<byte[]> levels = new ArrayList<>();
    private int size;

    void append(byte[] leaf) {
        byte[] hash = MerkleTree.leafHash(digest, leaf);
        int position = size++;
        for (int level = 0; ; level++, position >>= 1) {
            put(level, position, hash);
            if ((position & 1) == 0) {
                return;
            }
            hash = MerkleTree.nodeHash(digest, node(level, position - 1), hash);
        }
    }

    int size() {
        return size;
    }

    void writeLeafHashes(OutputStream out) throws IOException {
        if (size > 0) {
            out.write(levels.get(0), 0, size * WIDTH);
        }
    }

    /** PATH of section 2.1.1, for a leaf counted from 0. */
    List<byte[]> inclusion(int leaf) {
        return siblings(leaf + 1, false);
    }

    /** PROOF of section 2.1.2: that this tree grew from its first leaves. */
    List<byte[]> consistency(int oldSize) {
        return siblings(oldSize, true);
    }

    /** Walks from the root down to the last of the first {@code count} leaves, collecting the other branches. */
    private List<byte[]> siblings(int count, boolean stopAtEdge) {
        List<byte[]> proof = new ArrayList<>();
        int from = 0;
        int to = size;
        while (stopAtEdge ? to != count : to - from > 1) {
            int split = from + Integer.highestOneBit(to - from - 1);
            if (count <= split) {
                proof.add(root(split, to));
                to = split;
            } else {
                proof.add(root(from, split));
                from = split;
            }
        }
        if (stopAtEdge && from > 0) {
            proof.add(root(from, to));
        }
        Collections.reverse(proof);
        return proof;
    }

    private byte[] root(int from, int to) {
        int width = to - from;
        if (Integer.bitCount(width) == 1) {
            return node(Integer.numberOfTrailingZeros(width), from / width);
        }
        int split = from + Integer.highestOneBit(width);
        return MerkleTree.nodeHash(digest, root(from, split), root(split, to));
    }

    private byte[] node(int level, int position) {
        return Arrays.copyOfRange(levels.get(level), position * WIDTH, (position + 1) * WIDTH);
    }

    private void put(int level, int position, byte[] hash) {
        if (level == levels.size()) {
            levels.add(new byte[WIDTH]);
        }
        byte[] row = levels.get(level);
        if (row.length == position * WIDTH) {
            row = Arrays.copyOf(row, Math.multiplyExact(row.length, 2));
            levels.set(level, row);
        }
        System.arraycopy(hash, 0, row, position * WIDTH, WIDTH);
    }
}
