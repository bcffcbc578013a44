package dev.gavel.governance.proposals.lines;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rebalance.Action;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one proposal that it can be searched, filtered and sorted by, at about 140 bytes a line. Any page of any
 * combination is then a slice of an array, with an exact count, where the database would need an index for each.
 */
final class Catalogue {
    static final List<String> SORTS =
            List.of("id", "name", "issuer", "action", "rating", "maturity", "par", "weight", "change");
    private static final List<String> CHANGES_FIRST = List.of("ADD", "DELETE", "CHANGE", "KEEP", "EXCLUDE");
    private static final int MOST_ROWS_KEPT = 8_000_000;
    private static final int MOST_WORDS = 8;

    final Texts ids;
    final Words actions;
    final Words reasons;
    final Words sectors;
    final double[] pars;
    final double[] weights;
    private final Texts searchable;
    private final Supplier<Trigrams> search;
    private final Words issuers;
    private final Words ratings;
    private final Words causes;
    private final Words concerns;
    private final double[] changes;
    private final int[] maturities;
    private final Map<String, int[]> orders = new ConcurrentHashMap<>();
    private final Cache<LineFilter, int[]> selections = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MOST_ROWS_KEPT)
            .weigher((LineFilter filter, int[] rows) -> rows.length + MOST_ROWS_KEPT / 500)
            .build();
    private int size;

    Catalogue(int lines) {
        ids = new Texts(lines);
        searchable = new Texts(lines);
        search = Suppliers.memoize(() -> new Trigrams(searchable, lines));
        actions = new Words(lines);
        reasons = new Words(lines);
        sectors = new Words(lines);
        issuers = new Words(lines);
        ratings = new Words(lines);
        causes = new Words(lines);
        concerns = new Words(lines);
        pars = new double[lines];
        weights = new double[lines];
        changes = new double[lines];
        maturities = new int[lines];
    }

    /** Lines are added in order of id, and all before the catalogue is shared. */
    void add(StoredLine line) {
        ids.add(size, line.id());
        searchable.add(size, (line.name() + '\t' + line.issuer() + '\t' + line.id()).toLowerCase(Locale.ROOT));
        actions.set(size, line.action().name());
        reasons.set(size, line.reasons());
        sectors.set(size, line.sector());
        issuers.set(size, line.issuer());
        ratings.set(size, line.rating());
        causes.set(size, line.cause());
        concerns.set(size, line.concern());
        pars[size] = line.par() == null ? 0 : line.par().doubleValue();
        weights[size] = line.weight();
        changes[size] = line.weightChange();
        maturities[size] = line.maturity() == null
                ? Integer.MAX_VALUE
                : (int) line.maturity().toEpochDay();
        size++;
    }

    int size() {
        return size;
    }

    /** The numbers of the matching rows, in order. The caller must not change the array. */
    int[] select(LineFilter filter) {
        int[] rows = selections.getIfPresent(filter);
        if (rows == null) {
            String sort = filter.sort() == null || filter.sort().isEmpty() ? "id" : filter.sort();
            boolean descending = sort.startsWith("-");
            int[] order = orders.computeIfAbsent(descending ? sort.substring(1) : sort, this::order);
            BitSet matching = matching(filter);
            rows = new int[matching.cardinality()];
            for (int at = 0, found = 0; found < rows.length; at++) {
                int row = order[descending ? size - 1 - at : at];
                if (matching.get(row)) {
                    rows[found++] = row;
                }
            }
            selections.put(filter, rows);
        }
        return rows;
    }

    private BitSet matching(LineFilter filter) {
        BitSet rows = new BitSet(size);
        rows.set(0, size);
        LineFilter.Show show = filter.show();
        if (show != null && show != LineFilter.Show.ALL) {
            retain(rows, actions.where(action -> show.admits(Action.valueOf(action))));
        }
        retain(rows, causes, filter.cause());
        retain(rows, concerns, filter.concern());
        retain(rows, sectors, filter.sector());
        retain(rows, reasons, filter.reason());
        Arrays.stream(Objects.toString(filter.q(), "").toLowerCase(Locale.ROOT).split("\\s+", 0))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .forEach(word -> rows.and(search.get().containing(word)));
        return rows;
    }

    /** A line's reasons are a list, of which one is to match. */
    private void retain(BitSet rows, Words column, @Nullable String wanted) {
        if (wanted != null && !wanted.isEmpty()) {
            retain(
                    rows,
                    column.where(word ->
                            word.equals(wanted) || List.of(word.split(";", 0)).contains(wanted)));
        }
    }

    private void retain(BitSet rows, IntPredicate wanted) {
        for (int row = 0; row < size; row++) {
            if (!wanted.test(row)) {
                rows.clear(row);
            }
        }
    }

    private int[] order(String column) {
        return switch (column) {
            case "id" -> IntStream.range(0, size).toArray();
            case "name" -> byText(searchable::get);
            case "issuer" -> byText(row -> issuers.get(row).toLowerCase(Locale.ROOT));
            case "action" -> byNumber(row -> CHANGES_FIRST.indexOf(actions.get(row)));
            case "rating" ->
                byNumber(row -> ratings.get(row).isEmpty() ? Double.MAX_VALUE : RatingScale.score(ratings.get(row)));
            case "maturity" -> byNumber(row -> maturities[row]);
            case "par" -> byNumber(row -> pars[row]);
            case "weight" -> byNumber(row -> weights[row]);
            case "change" -> byNumber(row -> changes[row]);
            default ->
                throw new BadInput(
                        "sort is \"%s\", but must be one of %s.".formatted(column, String.join(", ", SORTS)));
        };
    }

    private int[] byText(IntFunction<String> text) {
        String[] keys = IntStream.range(0, size).mapToObj(text).toArray(String[]::new);
        return sorted(Comparator.comparing(row -> keys[row]));
    }

    private int[] byNumber(IntToDoubleFunction number) {
        double[] keys = IntStream.range(0, size).mapToDouble(number).toArray();
        return sorted(Comparator.comparingDouble(row -> keys[row]));
    }

    private int[] sorted(Comparator<Integer> order) {
        return IntStream.range(0, size)
                .parallel()
                .boxed()
                .sorted(order)
                .mapToInt(row -> row)
                .toArray();
    }
}
