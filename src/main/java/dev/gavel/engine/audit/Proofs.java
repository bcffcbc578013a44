package dev.gavel.engine.audit;

import dev.gavel.engine.Sha256;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;

/** Checks inclusion and consistency proofs, by the procedures of RFC 9162, sections 2.1.3.2 and 2.1.4.2. */
final class Proofs {
    private Proofs() {}

    static boolean includes(byte[] root, long size, long index, byte[] leaf, List<byte[]> path) {
        if (index < 0 || index >= size) {
            return false;
        }
        Climb climb = new Climb(index, size - 1, MerkleTree.leafHash(Sha256.digest(), leaf));
        return climb.along(path) && Arrays.equals(climb.whole, root);
    }

    static boolean grewFrom(byte[] root, long size, byte[] oldRoot, long oldSize, List<byte[]> proof) {
        if (oldSize == size || oldSize == 0) {
            return proof.isEmpty() && Arrays.equals(oldRoot, oldSize == 0 ? new MerkleTree().root() : root);
        }
        if (oldSize > size || proof.isEmpty()) {
            return false;
        }
        // A complete old tree is itself a node of the new one, so the proof leaves it out.
        boolean complete = Long.bitCount(oldSize) == 1;
        int height = Long.numberOfTrailingZeros(oldSize);
        Climb climb = new Climb((oldSize - 1) >> height, (size - 1) >> height, complete ? oldRoot : proof.get(0));
        return climb.along(proof.subList(complete ? 0 : 1, proof.size()))
                && Arrays.equals(climb.leftOnly, oldRoot)
                && Arrays.equals(climb.whole, root);
    }

    /** Hashes from a node up to the root, both with all its siblings and with only those on its left. */
    private static final class Climb {
        private final MessageDigest digest = Sha256.digest();
        private long position;
        private long last;
        private byte[] whole;
        private byte[] leftOnly;

        Climb(long position, long last, byte[] node) {
            this.position = position;
            this.last = last;
            this.whole = node;
            this.leftOnly = node;
        }

        /** Whether the path has just the length that leads to the root. */
        boolean along(List<byte[]> path) {
            for (byte[] sibling : path) {
                if (last == 0 || sibling.length != MerkleTree.HASH_BYTES) {
                    return false;
                }
                // The last node of a level, with no right sibling, rises unchanged.
                while (position == last && (position & 1) == 0) {
                    rise();
                }
                if ((position & 1) == 1) {
                    whole = MerkleTree.nodeHash(digest, sibling, whole);
                    leftOnly = MerkleTree.nodeHash(digest, sibling, leftOnly);
                } else {
                    whole = MerkleTree.nodeHash(digest, whole, sibling);
                }
                rise();
            }
            return last == 0;
        }

        private void rise() {
            position >>= 1;
            last >>= 1;
        }
    }
}
