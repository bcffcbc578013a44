package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.drafting.Backtest;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.studio.BacktestReport.Close;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Runs an index's past rebalances, and then its levels, with a draft and without it. */
@Component
class BacktestJob implements Job<BacktestJob.Request> {
    static final String KIND = "backtest";

    /** For an index without rebalances, the count is of months. */
    record Request(long draft, String index, int count) {}

    private final Drafts drafts;
    private final Assessments assessments;
    private final Universes universes;
    private final Clock clock;

    BacktestJob(Drafts drafts, Assessments assessments, Universes universes, Clock clock) {
        this.drafts = drafts;
        this.assessments = assessments;
        this.universes = universes;
        this.clock = clock;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<Request> payloadType() {
        return Request.class;
    }

    @Override
    public String run(Actor actor, Request request, Progress progress) {
        Workspace work = assessments.runnable(request.draft());
        Rulebook without = drafts.replaced(work);
        Comparison comparison = new Comparison(without, work.patch().applyTo(without), request, progress);
        return assessments.keep(
                actor,
                work,
                DraftStore.Field.BACKTEST,
                comparison.run(),
                "Backtested the draft on " + request.index() + ".");
    }

    private final class Comparison {
        private final Rulebook without;
        private final Rulebook with;
        private final IndexDefinition index;
        private final Optional<IndexDefinition> old;
        private final int count;
        private final Progress progress;
        private final LocalDate today = LocalDate.now(clock);
        private final List<Backtest.Point> points = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();

        Comparison(Rulebook without, Rulebook with, Request request, Progress progress) {
            this.without = without;
            this.with = with;
            this.index = with.index(request.index());
            this.old = without.findIndex(request.index());
            this.count = request.count();
            this.progress = progress;
        }

        BacktestReport run() {
            List<Close> levels = List.of();
            Optional<RebalanceDates> first = index.isBondIndex() ? rebalance() : Optional.empty();
            progress.report(60, "Calculating levels");
            try {
                if (first.isPresent()) {
                    levels = levels(first.get().effective(), universes.current(index, first.get()));
                } else if (!index.isBondIndex()) {
                    levels = levels(today.minusMonths(count), universes.everything());
                }
            } catch (BadInput stopped) {
                notes.add(
                        "Levels could not be calculated: " + stopped.problems().get(0));
            }
            return new BacktestReport(clock.instant(), index.code(), points, levels, notes);
        }

        /** Gives the first rebalance for which there were prices. Before that, every bond would be out on both sides. */
        private Optional<RebalanceDates> rebalance() {
            Schedule schedule = universes.schedule(with, index);
            List<RebalanceDates> past = Stream.iterate(schedule.before(schedule.from(today)), schedule::before)
                    .limit(count)
                    .sorted(Comparator.comparing(RebalanceDates::scheduled))
                    .toList();
            Backtest backtest = new Backtest();
            for (RebalanceDates dates : past) {
                progress.report(60 * past.indexOf(dates) / count, "Rebalancing on " + dates.rebalance());
                Optional<List<Input>> pinned = universes.pinnedFor(index, dates);
                List<Input> inputs = pinned.orElseGet(() -> universes.current(index, dates));
                Basis drafted = universes.basis(with, index, dates, inputs);
                if (!points.isEmpty()
                        || lastPriced(drafted.market(), dates.pricing()).isPresent()) {
                    Optional<Basis> baseline = old.map(was -> universes.basis(
                            without, was, universes.schedule(without, was).from(dates.rebalance()), inputs));
                    points.add(backtest.step(baseline.orElse(null), drafted, pinned.isPresent()));
                }
            }
            if (points.size() < count) {
                notes.add("There are prices for %d of the %d rebalances.".formatted(points.size(), count));
            }
            return past.stream().skip(count - points.size()).findFirst();
        }

        private List<Close> levels(LocalDate from, List<Input> inputs) {
            Market market = universes.market(inputs, new PriceWindow(from.minusMonths(1), today));
            LocalDate to = index.isBondIndex() ? lastPriced(market, today).orElse(from) : today.minusDays(1);
            Map<LocalDate, Double> baseline = new HashMap<>();
            old.ifPresent(was -> calculate(new LevelRequest(without, was, market, from, to))
                    .forEach(level -> baseline.put(level.date(), level.headline())));
            progress.report(80, "Calculating levels under the draft");
            return calculate(new LevelRequest(with, index, market, from, to)).stream()
                    .map(level -> new Close(level.date(), baseline.get(level.date()), level.headline()))
                    .toList();
        }
    }

    private static List<Level> calculate(LevelRequest request) {
        return Levels.calculate(request).index().levels();
    }

    private static Optional<LocalDate> lastPriced(Market market, LocalDate by) {
        return market.bonds().stream()
                .map((Dossier bond) -> bond.lastQuoted(by))
                .filter(Objects::nonNull)
                .map(Quote::date)
                .max(Comparator.naturalOrder());
    }
}
