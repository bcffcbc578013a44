package dev.gavel.cli;

import dev.gavel.engine.bondindex.BondIndex;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.LevelSeries;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.tabular.OutputFolder;
import dev.gavel.engine.tabular.TableWriter;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what {@code gavel levels} makes as it arises, and shows warnings and progress. */
final class LevelFiles implements Observer {
    private static final int WARNINGS_SHOWN = 50;

    private final LevelRequest request;
    private final boolean daily;
    private final OutputFolder out;
    private final PrintWriter err;
    private final LocalDate lastDay;
    private final TableWriter warnings;
    private @Nullable TableWriter statistics;
    private @Nullable LocalDate rebalanced;
    private LocalDate reported;
    private int warned;

    LevelFiles(LevelRequest request, boolean daily, OutputFolder out, PrintWriter err) {
        this.request = request;
        this.daily = daily;
        this.out = out;
        this.err = err;
        lastDay = request.index().isBondIndex() && BondIndex.hasLevelOn(request.to(), request.calendar())
                ? request.to()
                : request.calendar().onOrBefore(request.to());
        warnings = out.csv("warnings.csv", List.of("date", "subject", "warning"));
        reported = request.from();
    }

    @Override
    public boolean wantsSheets(LocalDate day) {
        return daily || day.equals(lastDay) || day.equals(rebalanced);
    }

    @Override
    public boolean wantsComponents(LocalDate day) {
        return daily || day.equals(lastDay);
    }

    @Override
    public void proposal(LocalDate effective, Consumer<OutputStream> file) {
        rebalanced = effective;
        file.accept(out.open("proposal-" + effective + ".csv"));
    }

    @Override
    public void sheet(Sheet sheet) {
        if (sheet.name().equals(BondIndex.CROSS_REFERENCE) && !wantsComponents(sheet.date())) {
            return;
        }
        if (!sheet.name().equals(Sheet.STATISTICS)) {
            out.write(sheet.name() + "-" + sheet.date() + ".csv", sheet.csv());
            return;
        }
        if (statistics == null) {
            statistics = out.csv("statistics.csv", join(List.of("date"), sheet.columns().stream()));
        }
        for (List<@Nullable Object> row : sheet.rows()) {
            statistics.row(join(List.<Object>of(sheet.date()), row.stream()));
        }
    }

    @Override
    public void note(Note note) {
        warnings.row(note.date(), note.subject(), note.text());
        if (++warned <= WARNINGS_SHOWN) {
            err.println("warning: " + note);
        }
    }

    @Override
    public void closed(LocalDate day) {
        if (!day.isBefore(reported.plusMonths(3))) {
            reported = day;
            long percent = 100
                    * ChronoUnit.DAYS.between(request.from(), day)
                    / ChronoUnit.DAYS.between(request.from(), request.to());
            err.println("Calculated through " + day + " (" + percent + "%)");
        }
    }

    void finish(Calculation calculation) {
        List<String> measures = calculation.index().base().values().keySet().stream()
                .map(Measure::code)
                .toList();
        TableWriter levels = out.csv("levels.csv", join(List.of("date"), measures.stream()));
        calculation.index().levels().forEach(level -> levels.row(cells(List.of(level.date()), level)));
        if (!calculation.children().isEmpty()) {
            TableWriter children =
                    out.csv("children.csv", join(List.of("index", "name", "series_start", "date"), measures.stream()));
            for (LevelSeries child : calculation.children()) {
                for (Level level : child.levels()) {
                    children.row(cells(
                            List.of(child.code(), child.name(), child.base().date(), level.date()), level));
                }
            }
        }
        if (warned > WARNINGS_SHOWN) {
            err.println("warning: " + (warned - WARNINGS_SHOWN) + " more are in warnings.csv");
        }
    }

    private static List<Object> cells(List<Object> first, Level level) {
        return join(first, level.values().values().stream());
    }

    private static <T extends @Nullable Object> List<T> join(List<T> first, Stream<? extends T> rest) {
        List<T> cells = new ArrayList<>(first);
        rest.forEachOrdered(cells::add);
        return cells;
    }
}
