package dev.gavel.governance.platform;

import dev.gavel.engine.BadInput;
import java.util.List;

/** The wanted page, counted from 1. As a controller argument it is read from {@code ?page=} and {@code ?size=}. */
public record Paging(int page, int size) {
    public static final int USUAL_SIZE = 50;
    public static final int LARGEST_SIZE = 1000;
    public static final Paging FIRST = new Paging(1, USUAL_SIZE);

    public Paging {
        if (page < 1) {
            throw new BadInput("page is " + page + ", but pages are counted from 1.");
        }
        if (size < 1 || size > LARGEST_SIZE) {
            throw new BadInput("size is " + size + ", but must be from 1 to " + LARGEST_SIZE + ".");
        }
    }

    public long offset() {
        return (page - 1L) * size;
    }

    /** This page, given the rows that a query with its {@link #offset} and {@link #size} returned. */
    public <T> Paged<T> of(List<T> items, long total) {
        return new Paged<>(items, page, size, total);
    }

    /** This page of a list that is already in memory. */
    public <T> Paged<T> slice(List<T> all) {
        return of(all.stream().skip(offset()).limit(size).toList(), all.size());
    }
}
