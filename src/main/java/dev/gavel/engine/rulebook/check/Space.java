package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.check.Axis.Slice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every input that a table can be given. A point of it is a slice of each axis; a region is some slices of each. */
final class Space {
    /** Covering is hard in general, so a search gives up rather than keep an author waiting. */
    private static final int MOST_STEPS = 2_000_000;

    private final List<Axis> axes;
    private final int rows;
    private int steps;

    /** Thrown when the search gives up. */
    static final class TooLarge extends RuntimeException {}

    Space(List<Axis> axes, int rows) {
        this.axes = axes;
        this.rows = rows;
    }

    List<Axis> axes() {
        return axes;
    }

    BitSet allRows() {
        BitSet all = new BitSet(rows);
        all.set(0, rows);
        return all;
    }

    List<List<Slice>> whole() {
        return axes.stream().map(Axis::slices).toList();
    }

    List<List<Slice>> regionOf(int row) {
        return axes.stream().map(axis -> axis.slicesOf(row)).toList();
    }

    /** The rows that match some point of the region. */
    BitSet touching(List<List<Slice>> region) {
        BitSet touching = allRows();
        for (List<Slice> slices : region) {
            BitSet onAxis = new BitSet(rows);
            slices.forEach(slice -> onAxis.or(slice.rows()));
            touching.and(onAxis);
        }
        return touching;
    }

    /** A point of the region that the row matches. There must be one. */
    List<Slice> pointIn(List<List<Slice>> region, int row) {
        return region.stream()
                .map(slices -> slices.stream()
                        .filter(slice -> slice.rows().get(row))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    BitSet matching(List<Slice> point) {
        BitSet matching = allRows();
        point.forEach(slice -> matching.and(slice.rows()));
        return matching;
    }

    /** Points of the region that none of the rows matches, each of a different kind, up to a limit. */
    List<List<Slice>> uncovered(List<List<Slice>> region, BitSet by, int most) {
        Search search = new Search(region, most);
        if (region.stream().noneMatch(List::isEmpty)) {
            search.from(new ArrayList<>(), by);
        }
        return search.found;
    }

    String describe(List<Slice> point) {
        return axes.isEmpty()
                ? "any input"
                : IntStream.range(0, axes.size())
                        .mapToObj(at ->
                                axes.get(at).name() + " = " + point.get(at).example())
                        .collect(Collectors.joining(", "));
    }

    private final class Search {
        private record State(int axis, BitSet rows) {}

        private final List<List<Slice>> region;
        private final int most;
        /** For each axis, the rows that accept the whole region from there on. */
        private final BitSet[] coverTheRest;

        private final Set<State> visited = new HashSet<>();
        private final List<List<Slice>> found = new ArrayList<>();

        Search(List<List<Slice>> region, int most) {
            this.region = region;
            this.most = most;
            coverTheRest = new BitSet[region.size() + 1];
            BitSet covering = allRows();
            coverTheRest[region.size()] = allRows();
            for (int axis = region.size() - 1; axis >= 0; axis--) {
                region.get(axis).forEach(slice -> covering.and(slice.rows()));
                coverTheRest[axis] = (BitSet) covering.clone();
            }
        }

        void from(List<Slice> point, BitSet live) {
            int axis = point.size();
            if (++steps > MOST_STEPS || visited.size() > MOST_STEPS / 20) {
                throw new TooLarge();
            }
            if (found.size() >= most || live.intersects(coverTheRest[axis])) {
                return;
            }
            if (live.isEmpty()) {
                List<Slice> whole = new ArrayList<>(point);
                region.subList(axis, region.size()).forEach(slices -> whole.add(slices.get(0)));
                found.add(whole);
            } else if (visited.add(new State(axis, live))) {
                for (Slice slice : region.get(axis)) {
                    BitSet still = (BitSet) live.clone();
                    still.and(slice.rows());
                    point.add(slice);
                    from(point, still);
                    point.remove(axis);
                }
            }
        }
    }
}
