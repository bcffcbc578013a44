package dev.gavel.governance.publishing;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.RecurringJob;
import java.time.Clock;
import java.time.LocalDate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Sends out indicative levels at a fixed interval, from a day's first posted price until its close. */
@Component
class IntradayJob implements RecurringJob {
    private static final Logger LOG = LoggerFactory.getLogger(IntradayJob.class);

    private final Rulebooks rulebooks;
    private final IntradayPrices prices;
    private final IntradayLevels levels;
    private final LevelSources sources;
    private final Editions editions;
    private final Disruptions disruptions;
    private final DailyJob daily;
    private final Clock clock;
    private final String cron;

    IntradayJob(
            Rulebooks rulebooks,
            IntradayPrices prices,
            IntradayLevels levels,
            LevelSources sources,
            Editions editions,
            Disruptions disruptions,
            DailyJob daily,
            Clock clock,
            @Value("${gavel.publishing.intraday:0 * * * * *}") String cron) {
        this.rulebooks = rulebooks;
        this.prices = prices;
        this.levels = levels;
        this.sources = sources;
        this.editions = editions;
        this.disruptions = disruptions;
        this.daily = daily;
        this.clock = clock;
        this.cron = cron;
    }

    @Override
    public String name() {
        return "intraday-levels";
    }

    @Override
    public String cron() {
        return cron;
    }

    @Override
    public void run() {
        if (prices.countOn(LocalDate.now(clock)) > 0) {
            Rulebook rulebook = rulebooks.today();
            LevelSources.inOrderOfDependence(rulebook).forEach(index -> run(rulebook, index));
        }
    }

    void run(Rulebook rulebook, IndexDefinition index) {
        LocalDate today = LocalDate.now(clock);
        try {
            // A child has no indicative level to follow.
            if (isTrading(index, today) && !LevelSources.isBuiltOnAChild(rulebook, index)) {
                levels.tick(index, LevelSources.underlyingIndices(rulebook, index), today);
            }
        } catch (RuntimeException failure) {
            LOG.warn("No intraday level for {}", index.code(), failure);
        }
    }

    /** An index that is behind, or whose day the committee has held back, has no indicative level. */
    private boolean isTrading(IndexDefinition index, LocalDate today) {
        return editions.last(index.code())
                .filter(last -> {
                    BusinessCalendar calendar = sources.calendar(index);
                    return last.day().isBefore(today)
                            && !last.day().isBefore(calendar.shift(today, -1))
                            && calendar.isBusinessDay(today)
                            && sources.lastLevelDay(index, today).equals(today)
                            && daily.lastClosed(index).isBefore(today)
                            && !disruptions.withheld(index.code()).contains(today);
                })
                .isPresent();
    }
}
