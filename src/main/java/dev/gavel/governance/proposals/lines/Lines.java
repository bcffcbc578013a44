package dev.gavel.governance.proposals.lines;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Stores and finds the lines of proposals. The caller has checked who may see them. */
@Component
public class Lines {
    private static final int MOST_LINES_KEPT = 2_500_000;
    private static final int BATCH = 2_000;

    /** What a proposal's lines can be filtered by. */
    public record Choices(List<String> reasons, List<String> sectors) {}

    private record Compared(long from, long to) {}

    private final LineTable table;

    // Lines never change, so these need no refreshing, on any node.
    private final LoadingCache<Long, Catalogue> catalogues = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MOST_LINES_KEPT)
            .weigher((Long id, Catalogue catalogue) ->
                    Math.min(MOST_LINES_KEPT / 2, catalogue.size() + MOST_LINES_KEPT / 100))
            .build(CacheLoader.from(this::load));
    private final LoadingCache<Compared, Difference.Moves> differences = CacheBuilder.newBuilder()
            .maximumSize(4)
            .softValues()
            .build(CacheLoader.from(pair -> Difference.between(catalogue(pair.from()), catalogue(pair.to()))));

    Lines(LineTable table) {
        this.table = table;
    }

    public void store(long proposal, List<StoredLine> lines) {
        Catalogue catalogue = new Catalogue(lines.size());
        // The copy mostly waits for the database.
        CompletableFuture<Void> catalogued = CompletableFuture.runAsync(() -> lines.forEach(catalogue::add));
        table.insert(proposal, lines);
        catalogued.join();
        catalogues.put(proposal, catalogue);
    }

    public Optional<StoredLine> find(long proposal, String bond) {
        return Optional.ofNullable(table.byId(proposal, List.of(bond)).get(bond));
    }

    public Paged<StoredLine> page(long proposal, LineFilter filter, Paging paging) {
        Catalogue catalogue = catalogue(proposal);
        List<Integer> rows = Ints.asList(catalogue.select(filter));
        return paging.of(fetch(proposal, catalogue, slice(rows, paging)), rows.size());
    }

    public List<String> ids(long proposal, LineFilter filter) {
        Catalogue catalogue = catalogue(proposal);
        return Lists.transform(Ints.asList(catalogue.select(filter)), catalogue.ids::get);
    }

    /** Checks the filter at once, and gives what streams its lines. */
    public Consumer<Consumer<StoredLine>> matching(long proposal, LineFilter filter) {
        Catalogue catalogue = catalogue(proposal);
        List<Integer> rows = Ints.asList(catalogue.select(filter));
        return action -> Lists.partition(rows, BATCH)
                .forEach(batch -> fetch(proposal, catalogue, batch).forEach(action));
    }

    /** Every line, in order of id. */
    public void forEach(long proposal, Consumer<StoredLine> action) {
        table.forEach(proposal, action);
    }

    public Choices choices(long proposal) {
        Catalogue catalogue = catalogue(proposal);
        return new Choices(
                catalogue
                        .reasons
                        .distinct()
                        .flatMap(reasons -> Stream.of(reasons.split(";", 0)))
                        .distinct()
                        .sorted()
                        .toList(),
                catalogue.sectors.distinct().sorted().toList());
    }

    public Difference difference(long from, long to, Paging paging) {
        Difference.Moves moves = differences.getUnchecked(new Compared(from, to));
        Catalogue earlier = catalogue(from);
        Catalogue later = catalogue(to);
        List<String> ids = slice(moves.all(), paging).stream()
                .map(move -> move.to() < 0 ? earlier.ids.get(move.from()) : later.ids.get(move.to()))
                .toList();
        Map<String, StoredLine> was = table.byId(from, ids);
        Map<String, StoredLine> now = table.byId(to, ids);
        List<Difference.Pair> pairs = ids.stream()
                .map(id -> new Difference.Pair(
                        id,
                        Objects.requireNonNull(now.getOrDefault(id, was.get(id)))
                                .name(),
                        was.get(id),
                        now.get(id)))
                .toList();
        return new Difference(
                moves.turnover(),
                moves.reweighed(),
                paging.of(pairs, moves.all().size()));
    }

    private List<StoredLine> fetch(long proposal, Catalogue catalogue, List<Integer> rows) {
        List<String> ids = rows.stream().map(catalogue.ids::get).toList();
        Map<String, StoredLine> found = table.byId(proposal, ids);
        return ids.stream().map(id -> Objects.requireNonNull(found.get(id), id)).toList();
    }

    private static <T> List<T> slice(List<T> all, Paging paging) {
        int first = (int) Math.min(paging.offset(), all.size());
        return all.subList(first, Math.min(first + paging.size(), all.size()));
    }

    private Catalogue catalogue(long proposal) {
        return catalogues.getUnchecked(proposal);
    }

    private Catalogue load(long proposal) {
        Catalogue catalogue = new Catalogue(table.count(proposal));
        table.forEach(proposal, catalogue::add);
        return catalogue;
    }
}
