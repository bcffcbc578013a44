package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * The numbers of the entries that a filter selects, at one bit an entry. The log only grows, so each entry is tested once,
 * and then the last page costs as little as the first.
 */
final class Selection {
    /** Finds the selected entries numbered above {@code after} and up to {@code last}. */
    @FunctionalInterface
    interface Search {
        void find(long after, long last, LongConsumer found);
    }

    private final BitSet numbers = new BitSet();
    private long tested;

    /** Newest first, in a log of at least this size. */
    synchronized Paged<Long> page(long size, Search search, Paging paging) {
        if (size > tested) {
            search.find(tested, size, seq -> numbers.set(Math.toIntExact(seq)));
            tested = size;
        }
        List<Long> page = new ArrayList<>();
        long skip = paging.offset();
        for (int seq = numbers.length() - 1;
                seq > 0 && page.size() < paging.size();
                seq = numbers.previousSetBit(seq - 1)) {
            if (skip-- <= 0) {
                page.add((long) seq);
            }
        }
        return paging.of(page, numbers.cardinality());
    }
}
