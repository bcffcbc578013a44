package dev.gavel.engine.levels;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A futures, derived or options index, stepped from close to close. */
public interface Strategy {
    /** Takes up the opening positions. */
    Level open(LocalDate day);

    Level close(Level previous, LocalDate day);

    /** What the index holds after the close that it last calculated. */
    Sheet constituents(Level close);

    /** Runs it over the request's business days. The first close at or below zero is as calculated; later ones are zero. */
    default Calculation run(LevelRequest request) {
        return run(request, request.calendar());
    }

    default Calculation run(LevelRequest request, BusinessCalendar calendar) {
        Observer observer = request.observer();
        LocalDate base = calendar.onOrBefore(request.from());
        if (request.to().isBefore(request.from())) {
            throw new BadInput("The last day, %s, is before the first, %s".formatted(request.to(), request.from()));
        }
        if (base.isBefore(request.from())) {
            observer.note(new Note(
                    base,
                    "",
                    "%s is closed on %s, so the index starts from this close."
                            .formatted(calendar.name(), request.from())));
        }
        List<Level> levels = new ArrayList<>();
        for (LocalDate day : calendar.businessDays(base, request.to())) {
            Level level = levels.isEmpty() ? open(day) : after(levels.get(levels.size() - 1), day);
            if (!level.values().values().stream().allMatch(Double::isFinite)) {
                throw new BadInput("%s has no finite level on %s: check that day's prices"
                        .formatted(request.index().code(), day));
            }
            levels.add(level);
            if (observer.wantsSheets(day) && level.headline() > 0) {
                observer.sheet(constituents(level));
            }
            observer.closed(day);
        }
        return new Calculation(
                new LevelSeries(request.index().code(), request.index().name(), levels));
    }

    private Level after(Level previous, LocalDate day) {
        if (previous.headline() <= 0) {
            return new Level(day, previous.map((measure, value) -> 0).values());
        }
        Level level = close(previous, day);
        // A day's interest cannot keep alive an index that has lost everything, and neither can its spot price.
        boolean lost = level.headline() <= 0 || level.values().getOrDefault(Measure.EXCESS_RETURN, 1.0) <= 0;
        return lost ? level.map((measure, value) -> Math.min(value, 0)) : level;
    }
}
