package dev.gavel.governance.publishing;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.bondindex.PriceScreen;
import dev.gavel.engine.derived.DerivedFamily;
import dev.gavel.engine.futures.FuturesFamily;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.options.OptionsFamily;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** What keeps an index from being published past some day. */
@Component
class Readiness {
    /** Nothing after {@code through} can be published. */
    record Limit(LocalDate through, String reason) {}

    private final LevelSources sources;
    private final Holdings holdings;
    private final Disruptions disruptions;
    private final Editions editions;
    private final Clock clock;

    Readiness(LevelSources sources, Holdings holdings, Disruptions disruptions, Editions editions, Clock clock) {
        this.sources = sources;
        this.holdings = holdings;
        this.disruptions = disruptions;
        this.editions = editions;
        this.clock = clock;
    }

    /** The earliest limit before the request's last day. A person may publish on previous closes; the daily job waits. */
    Optional<Limit> limit(LevelRequest request, LocalDate first, boolean awaitPrices) {
        String code = request.index().code();
        List<Limit> limits = new ArrayList<>();
        disruptions
                .delay(code, clock.instant())
                .ifPresent(delay -> limits.add(new Limit(
                        delay.day().minusDays(1),
                        "The committee has delayed the publication for " + delay.day() + ".")));
        if (request.index().isBondIndex()) {
            unapproved(request, first).ifPresent(limits::add);
            holdings.firstProvisional(code, first.minusDays(1))
                    .ifPresent(
                            day -> limits.add(new Limit(day, "The weights of " + day + " await that day's prices.")));
        }
        for (String underlying : LevelSources.underlyingIndices(request.rulebook(), request.index())) {
            LocalDate last = editions.last(underlying).map(Edition::day).orElse(first.minusDays(1));
            limits.add(new Limit(
                    beforeNextBusinessDay(request.calendar(), last),
                    "It is built on " + underlying + ", which has no later level."));
        }
        if (awaitPrices) {
            firstUnpriced(request, first)
                    .ifPresent(
                            day -> limits.add(new Limit(day.minusDays(1), "No prices have arrived for " + day + ".")));
        }
        return limits.stream()
                .filter(limit -> limit.through().isBefore(request.to()))
                .min(Comparator.comparing(Limit::through));
    }

    /** The old composition must not run on unnoticed past a rebalance that nobody approved. */
    private Optional<Limit> unapproved(LevelRequest request, LocalDate first) {
        Set<LocalDate> approved = holdings.rebalanceDays(request.index().code());
        var pauses = sources.pauses(request.index().code());
        Schedule schedule = Schedule.of(request.rulebook(), request.index(), request.market());
        RebalanceDates dates = schedule.from(first.minusDays(1));
        while (dates.effective().isBefore(request.to())) {
            LocalDate due = dates.effective();
            if (!approved.contains(due)
                    && due.isAfter(request.from())
                    && pauses.stream().noneMatch(pause -> pause.covers(due.plusDays(1)))) {
                return Optional.of(new Limit(
                        dates.effective(),
                        "The rebalance of " + dates.effective()
                                + " has not been approved. The committee can approve or postpone it."));
            }
            dates = schedule.after(dates);
        }
        return Optional.empty();
    }

    private Optional<LocalDate> firstUnpriced(LevelRequest request, LocalDate first) {
        String code = request.index().code();
        Set<LocalDate> withheld = disruptions.withheld(code);
        var pauses = sources.pauses(code);
        Predicate<LocalDate> priced = switch (request.index().methodology()) {
            case FuturesFamily.METHODOLOGY -> through(FuturesFamily.lastPriced(request));
            case DerivedFamily.METHODOLOGY -> through(DerivedFamily.lastPriced(request));
            case OptionsFamily.METHODOLOGY -> through(OptionsFamily.lastPriced(request));
            default -> new PriceScreen(request)::isPriced;
        };
        return request.calendar().businessDays(first, request.to()).stream()
                .filter(day -> !withheld.contains(day) && pauses.stream().noneMatch(pause -> pause.covers(day)))
                .filter(priced.negate())
                .findFirst();
    }

    private static Predicate<LocalDate> through(Optional<LocalDate> last) {
        return day -> last.isPresent() && !day.isAfter(last.get());
    }

    private static LocalDate beforeNextBusinessDay(BusinessCalendar calendar, LocalDate day) {
        return calendar.shift(day, 1).minusDays(1);
    }
}
