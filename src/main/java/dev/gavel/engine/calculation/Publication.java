package dev.gavel.engine.calculation;

import dev.gavel.engine.bondindex.BondIndex;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.tabular.TableWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The levels and files of a {@link Run}. An auditor's replay makes the same calls as the service. */
public final class Publication {
    /** Short of a double's last digits, so that the arithmetic's own noise never makes a day look restated. */
    private static final MathContext PUBLISHED = new MathContext(13, RoundingMode.HALF_EVEN);

    private final String currency;
    private final Run run;
    private final Function<byte[], String> store;
    private final Map<LocalDate, SortedMap<String, String>> files = new HashMap<>();
    private final Map<LocalDate, Sheet> statistics = new HashMap<>();
    private final Map<LocalDate, List<String>> notes = new HashMap<>();
    private final NavigableMap<LocalDate, List<Mark>> marks;

    /** @param store keeps a file, and returns its hash */
    public Publication(LevelRequest request, Run run, Function<byte[], String> store) {
        this.run = run;
        this.store = store;
        currency = request.index().currency();
        marks = Anchoring.marks(Levels.calculate(request.observedBy(new Collector(request.observer()))), run.anchor());
    }

    /** Levels alone, as they go out during the day: those of the run's last day, which may be below zero. */
    public static List<Mark> indicative(LevelRequest request, Run run) {
        return Anchoring.marks(Levels.indicative(request), run.anchor()).getOrDefault(run.through(), List.of());
    }

    /** The index's calculated level on each of the run's days. */
    public List<Level> levels() {
        return days().values().stream().map(day -> day.get(0).level()).toList();
    }

    /** The calculated levels of the latest day on or before this one; empty if that is before the run's own anchor. */
    public List<Mark> anchorOn(LocalDate day) {
        var entry = marks.floorEntry(day);
        return entry == null ? List.of() : entry.getValue();
    }

    /** Each of the run's days, with the level kept where it was on those that are held. */
    public List<Close> closes(List<LocalDate> held) {
        List<Close> closes = new ArrayList<>();
        List<Mark> previous = new ArrayList<>(run.previous());
        var eve = marks.lowerEntry(run.first());
        if (eve != null) {
            previous.addAll(newChildren(eve.getValue()));
        }
        for (var day : days().entrySet()) {
            Close close = close(day.getKey(), day.getValue(), previous, held.contains(day.getKey()));
            closes.add(close);
            previous = new ArrayList<>(close.marks());
            previous.addAll(newChildren(day.getValue()));
        }
        return closes;
    }

    /** What a determination names as its result: every file's hash. */
    public static byte[] manifest(List<Close> closes) {
        return TableWriter.csvBytes(
                List.of("date", "file", "sha256"),
                table -> closes.forEach(
                        close -> close.files().forEach((name, hash) -> table.row(close.day(), name, hash))));
    }

    private Close close(LocalDate day, List<Mark> calculated, List<Mark> previous, boolean held) {
        List<Mark> going = new ArrayList<>(calculated);
        going.removeAll(newChildren(calculated));
        going.replaceAll(mark -> mark.with(mark.level()
                .map((measure, value) -> new BigDecimal(value).round(PUBLISHED).doubleValue())));
        going.replaceAll(mark -> {
            Mark before = mark.sameSeriesIn(previous);
            return before == null
                    ? mark
                    : mark.with(mark.level().map((measure, value) -> {
                        double last = before.values().getOrDefault(measure, value);
                        return held || last == 0 ? last : value;
                    }));
        });
        SortedMap<String, String> named = new TreeMap<>(files.getOrDefault(day, new TreeMap<>()));
        // The day after a rebalance repeats its components, which may have been approved too late for the day itself.
        String opening =
                files.getOrDefault(marks.lowerKey(day), new TreeMap<>()).get(BondIndex.COMPONENTS);
        if (opening != null) {
            named.putIfAbsent(BondIndex.COMPONENTS, opening);
        }
        named.put(Close.INDEX_FILE, store.apply(IndexFile.of(going, previous, currency, held, statistics.get(day))));
        return new Close(day, held, going, calculated, named, notes.getOrDefault(day, List.of()));
    }

    /** A child is set to its base on the day before it first appears. */
    private static List<Mark> newChildren(List<Mark> day) {
        return day.stream()
                .skip(1)
                .filter(mark -> mark.seriesStart().equals(mark.level().date()))
                .toList();
    }

    private NavigableMap<LocalDate, List<Mark>> days() {
        return marks.subMap(run.first(), true, run.through(), true);
    }

    private final class Collector implements Observer {
        private final Observer progress;

        Collector(Observer progress) {
            this.progress = progress;
        }

        @Override
        public boolean wantsSheets(LocalDate day) {
            return !run.levelsOnly() && run.covers(day);
        }

        @Override
        public boolean wantsComponents(LocalDate day) {
            boolean eve = !run.previous().isEmpty()
                    && run.previous().get(0).level().date().equals(day);
            return !run.levelsOnly() && (eve || run.covers(day));
        }

        @Override
        public void sheet(Sheet sheet) {
            if (sheet.name().equals(Sheet.STATISTICS)) {
                statistics.put(sheet.date(), sheet);
            } else {
                files.computeIfAbsent(sheet.date(), day -> new TreeMap<>()).put(sheet.name(), store.apply(sheet.csv()));
            }
        }

        @Override
        public void note(Note note) {
            notes.computeIfAbsent(note.date(), day -> new ArrayList<>()).add(note.text());
        }

        @Override
        public void closed(LocalDate day) {
            progress.closed(day);
        }
    }
}
