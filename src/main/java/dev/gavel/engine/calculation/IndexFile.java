package dev.gavel.engine.calculation;

import dev.gavel.engine.levels.DecisionLine;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.tabular.Cells;
import dev.gavel.engine.tabular.TableWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A day's index-level file: a line for the index, and one for each child. */
public final class IndexFile {
    private IndexFile() {}

    static byte[] of(List<Mark> marks, List<Mark> previous, String currency, boolean held, @Nullable Sheet statistics) {
        Set<Measure> measures = marks.get(0).values().keySet();
        List<String> header = new ArrayList<>(List.of("date", "index", "name", "currency", "series_start", "status"));
        measures.forEach(measure -> header.add(measure.code()));
        header.add("daily_return");
        if (statistics != null) {
            header.addAll(afterCode(statistics.columns()));
        }
        return TableWriter.csvBytes(header, table -> {
            for (Mark mark : marks) {
                List<@Nullable Object> row = new ArrayList<>(List.of(
                        mark.level().date(),
                        mark.code(),
                        mark.name(),
                        currency,
                        mark.seriesStart(),
                        held ? "held" : "final"));
                measures.forEach(measure -> row.add(mark.values().get(measure)));
                row.add(dailyReturn(mark, previous));
                if (statistics != null) {
                    row.addAll(statisticsOf(mark, statistics));
                }
                table.row(row);
            }
        });
    }

    /** Whether a file has these series and levels, and no others. */
    public static boolean lists(byte[] file, List<Mark> marks) {
        List<DecisionLine> lines = DecisionLine.parse(Close.INDEX_FILE, new String(file, StandardCharsets.UTF_8));
        return lines.size() == marks.size()
                && IntStream.range(0, lines.size()).allMatch(i -> describes(lines.get(i), marks.get(i)));
    }

    private static boolean describes(DecisionLine line, Mark mark) {
        return line.text("index").equals(mark.code())
                && line.date("date").equals(mark.level().date())
                && line.date("series_start").equals(mark.seriesStart())
                && Stream.of(Measure.values()).allMatch(measure -> {
                    Double level = mark.values().get(measure);
                    String cell = line.has(measure.code()) ? line.text(measure.code()) : "";
                    return cell.equals(level == null ? "" : Cells.number(level));
                });
    }

    private static @Nullable Double dailyReturn(Mark mark, List<Mark> previous) {
        Mark before = mark.sameSeriesIn(previous);
        return before == null || before.headline() == 0 ? null : mark.headline() / before.headline() - 1;
    }

    private static List<@Nullable Object> statisticsOf(Mark mark, Sheet statistics) {
        return statistics.rows().stream()
                .filter(row -> mark.code().equals(row.get(0)))
                .findFirst()
                .map(IndexFile::afterCode)
                .orElseGet(() -> Collections.nCopies(statistics.columns().size() - 1, null));
    }

    private static <T extends @Nullable Object> List<T> afterCode(List<T> cells) {
        return cells.subList(1, cells.size());
    }
}
