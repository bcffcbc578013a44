package dev.gavel.governance.proposals.lines;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the rows of a column that contain a word, and reads only the blocks that have all of the word's trigrams. */
final class Trigrams {
    private static final int BLOCK_ROWS = 32;
    private static final int HASH_BITS = 11;
    private static final int LONGS_A_BLOCK = (1 << HASH_BITS) / Long.SIZE;

    private final Texts texts;
    private final int size;
    private final long[] signatures;

    Trigrams(Texts texts, int size) {
        this.texts = texts;
        this.size = size;
        signatures = new long[blocks() * LONGS_A_BLOCK];
        IntStream.range(0, blocks()).parallel().forEach(block -> {
            String text = text(block);
            for (int at = 2; at < text.length(); at++) {
                int hash = hash(text, at);
                signatures[block * LONGS_A_BLOCK + hash / Long.SIZE] |= 1L << (hash % Long.SIZE);
            }
        });
    }

    BitSet containing(String word) {
        int[] hashes =
                IntStream.range(2, word.length()).map(at -> hash(word, at)).toArray();
        BitSet rows = new BitSet();
        for (int block = 0; block < blocks(); block++) {
            if (hasAll(block, hashes) && text(block).contains(word)) {
                for (int row = block * BLOCK_ROWS; row < end(block); row++) {
                    rows.set(row, texts.get(row).contains(word));
                }
            }
        }
        return rows;
    }

    private boolean hasAll(int block, int[] hashes) {
        for (int hash : hashes) {
            if ((signatures[block * LONGS_A_BLOCK + hash / Long.SIZE] & (1L << (hash % Long.SIZE))) == 0) {
                return false;
            }
        }
        return true;
    }

    private int blocks() {
        return (size + BLOCK_ROWS - 1) / BLOCK_ROWS;
    }

    private int end(int block) {
        return Math.min(size, (block + 1) * BLOCK_ROWS);
    }

    private String text(int block) {
        return texts.between(block * BLOCK_ROWS, end(block));
    }

    /** Of the three characters that end here. */
    private static int hash(String text, int at) {
        int trigram = (text.charAt(at - 2) << 16) ^ (text.charAt(at - 1) << 8) ^ text.charAt(at);
        return (trigram * 0x9E3779B1) >>> (Integer.SIZE - HASH_BITS);
    }
}
