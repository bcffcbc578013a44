package dev.gavel.governance.platform;

import java.util.List;
import java.util.function.Function;

/** One page of a list, as both the pager and the API show it. */
public record Paged<T>(List<T> items, int page, int size, long total) {
    public Paged {
        items = List.copyOf(items);
    }

    public long pages() {
        return Math.max(1, (total + size - 1) / size);
    }

    public <R> Paged<R> map(Function<? super T, R> mapper) {
        return new Paged<>(items.stream().map(mapper).toList(), page, size, total);
    }
}
