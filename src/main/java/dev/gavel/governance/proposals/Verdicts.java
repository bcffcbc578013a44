package dev.gavel.governance.proposals;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Explanation;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.review.Remedies;
import dev.gavel.engine.review.Watchlist;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.imports.BondSection;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;

/** Says why a bond is in or out of an index, and what is coming. */
@Service
@Order(1)
public class Verdicts implements BondSection {
    private final Cache<String, Opened> opened =
            CacheBuilder.newBuilder().maximumSize(4).softValues().build();
    private final Cache<String, List<Watchlist.Item>> watchlists =
            CacheBuilder.newBuilder().maximumSize(32).softValues().build();
    private final ProposalStore store;
    private final Compositions compositions;
    private final Rebalances rebalances;
    private final Lines lines;
    private final Committees committees;

    Verdicts(
            ProposalStore store, Compositions compositions, Rebalances rebalances, Lines lines, Committees committees) {
        this.store = store;
        this.compositions = compositions;
        this.rebalances = rebalances;
        this.lines = lines;
        this.committees = committees;
    }

    private record Opened(Basis basis, Rebalance rebalance) {}

    /**
     * One bond before one rebalance.
     *
     * @param explanation null if the bond is not known by the cut-off
     * @param knownFrom for such a bond, the first day that the data describes it; null if it never does
     */
    public record Verdict(
            String index,
            String bond,
            RebalanceDates dates,
            @Nullable Explanation explanation,
            List<Remedies.Remedy> remedies,
            @Nullable LocalDate knownFrom) {}

    /** A bond in an index's newest proposal that the reader may see; either can be missing. */
    public record Standing(
            String index,
            String bond,
            @Nullable ProposalVersion proposal,
            @Nullable StoredLine line,
            boolean insider) {}

    /** What may change after the rebalance of these dates. */
    public record Watched(RebalanceDates dates, List<Watchlist.Item> items) {
        public List<Watchlist.Item> of(Watchlist.Kind kind) {
            return items.stream().filter(item -> item.kind() == kind).toList();
        }
    }

    /** From the version's own inputs. The caller has checked who may see it. */
    public Verdict in(ProposalVersion version, String bond) {
        return verdict(open(version.determination(), () -> compositions.determination(version)), bond);
    }

    /** At the next rebalance, from what is known now. */
    public Verdict next(Actor actor, String index, String bond) {
        committees.requireSight(actor, index);
        return on(rebalances.pin(index, rebalances.next(index)), bond);
    }

    /** It looks on from the index's latest proposal, or with none, from its next rebalance. */
    public Watched watchlist(Actor actor, String index) {
        committees.requireSight(actor, index);
        RebalanceDates dates = store.newest(index, true)
                .map(ProposalVersion::dates)
                .map(newest -> rebalances.schedule(index, newest.scheduled()).scheduledOn(newest.scheduled()))
                .orElseGet(() -> rebalances.next(index));
        Determination pinned = rebalances.pin(index, dates);
        return new Watched(dates, cached(watchlists, pinned.hash(), () -> Watchlist.of(rebalances.basis(pinned))));
    }

    public List<Standing> standings(Actor actor, String bond) {
        Predicate<String> sight = committees.sight(actor);
        List<Standing> standings = new ArrayList<>();
        for (IndexDefinition index : rebalances.indices()) {
            boolean insider = sight.test(index.code());
            ProposalVersion newest = store.newest(index.code(), insider).orElse(null);
            if (insider || newest != null) {
                StoredLine line =
                        newest == null ? null : lines.find(newest.id(), bond).orElse(null);
                standings.add(new Standing(index.code(), bond, newest, line, insider));
            }
        }
        standings.sort(Comparator.comparing(
                each -> each.line() == null ? 2 : each.line().action() == Action.EXCLUDE ? 1 : 0));
        return standings;
    }

    @Override
    public Optional<View> about(Actor actor, String id) {
        return Optional.of(standings(actor, id))
                .filter(found -> !found.isEmpty())
                .map(found -> new View("proposals/parts", found));
    }

    Verdict on(Determination pinned, String bond) {
        return verdict(open(pinned.hash(), () -> pinned), bond);
    }

    private Opened open(String hash, Supplier<Determination> determination) {
        return cached(opened, hash, () -> {
            Basis basis = rebalances.basis(determination.get());
            return new Opened(basis, basis.rebalance());
        });
    }

    private static Verdict verdict(Opened open, String bond) {
        Basis basis = open.basis();
        Optional<Explanation> explanation = open.rebalance().explain(bond);
        LocalDate knownFrom = basis.market().dossier(bond).terms().stream()
                .flatMap(
                        terms -> Stream.of(terms.asOf(), terms.known())
                                .filter(Objects::nonNull)
                                .max(Comparator.naturalOrder())
                                .stream())
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Verdict(
                basis.index().code(),
                bond,
                basis.dates(),
                explanation.orElse(null),
                explanation
                        .map(found -> Remedies.of(basis, open.rebalance(), found))
                        .orElse(List.of()),
                explanation.isPresent() ? null : knownFrom);
    }

    /** Many readers at once wait for one calculation. */
    private static <T> T cached(Cache<String, T> cache, String key, Supplier<T> work) {
        return cache.asMap().computeIfAbsent(key, absent -> work.get());
    }
}
