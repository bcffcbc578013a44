package dev.gavel.engine.levels;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Set;

/** The rates of one calculation, as fractions. Each is the latest by its day, and a stale one is noted once a day. */
public final class Rates {
    static final double YEAR = 360;

    private final LevelRequest request;
    private final AgeLimits limits;
    private final Set<Note> noted = new HashSet<>();

    public Rates(LevelRequest request) {
        this.request = request;
        limits = new AgeLimits(request.rulebook(), request.market());
    }

    /** The rate that was in force on {@code fixed}, for the level of {@code day}. */
    public double interestRate(String name, LocalDate fixed, LocalDate day) {
        limits.interestRate(name, fixed).ifPresent(warning -> note(day, name, warning));
        return latest(name, fixed);
    }

    public double dividendYield(String name, LocalDate day) {
        limits.dividendYield(name, day).ifPresent(warning -> note(day, name, warning));
        return latest(name, day);
    }

    /** What one unit of cash earns at a money-market rate from one business day to the next. */
    public double simpleInterest(String name, LocalDate previous, LocalDate day) {
        return interestRate(name, previous, day) * ChronoUnit.DAYS.between(previous, day) / YEAR;
    }

    private double latest(String name, LocalDate day) {
        Double percent = request.market().series(Series.Kind.RATE, name).latest(day);
        if (percent == null) {
            throw new BadInput("rates.csv has no %s rate on or before %s".formatted(name, day));
        }
        return percent / 100;
    }

    private void note(LocalDate day, String name, String warning) {
        Note note = new Note(day, name, warning + ".");
        if (noted.add(note)) {
            request.observer().note(note);
        }
    }
}
