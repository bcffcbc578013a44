package dev.gavel.engine.futures;

import dev.gavel.engine.levels.DecisionLine;
import dev.gavel.engine.tabular.TableWriter;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A futures index's old and new weights for one month's roll, with the reasons. */
public record Reweighting(String index, YearMonth month, List<Line> lines) {
    /** The file of {@link Decisions} that holds approved reweightings, one after another. */
    public static final String FILE = "reweightings.csv";

    public static final List<String> COLUMNS = List.of(
            "index",
            "month",
            "commodity",
            "basis",
            "old_factor",
            "factor",
            "old_weight",
            "uncapped_weight",
            "weight",
            "limited",
            "explanation",
            "clause");

    /**
     * Weights are fractions, all on the same day's prices.
     *
     * @param basis the headline CPW, the liquidity weight or the signed long-short weight
     * @param factor the new CPW or CWF
     * @param limited whether a cap or the TVM level lowered it
     */
    public record Line(
            String commodity,
            double basis,
            double oldFactor,
            double factor,
            double oldWeight,
            double uncappedWeight,
            double weight,
            boolean limited,
            String explanation,
            String clause) {}

    /** The reverse of {@link #bytes}. */
    public static Reweighting read(byte[] bytes) {
        List<DecisionLine> rows = DecisionLine.parse("reweighting.csv", new String(bytes, StandardCharsets.UTF_8));
        return new Reweighting(
                rows.get(0).text("index"),
                rows.get(0).month("month"),
                rows.stream()
                        .map(row -> new Line(
                                row.text("commodity"),
                                row.number("basis"),
                                row.number("old_factor"),
                                row.number("factor"),
                                row.number("old_weight"),
                                row.number("uncapped_weight"),
                                row.number("weight"),
                                Boolean.parseBoolean(row.text("limited")),
                                row.text("explanation"),
                                row.text("clause")))
                        .toList());
    }

    /** The text of {@link #FILE} for an index whose reweightings wait for a vote from a month on. */
    public static byte[] approved(String index, YearMonth votedFrom, List<Reweighting> approved) {
        return TableWriter.csvBytes(COLUMNS, table -> {
            List<@Nullable Object> start = new ArrayList<>(Collections.nCopies(COLUMNS.size(), null));
            start.set(0, index);
            start.set(1, votedFrom);
            table.row(start);
            approved.forEach(each -> each.writeTo(table));
        });
    }

    public byte[] bytes() {
        return TableWriter.csvBytes(COLUMNS, this::writeTo);
    }

    private void writeTo(TableWriter table) {
        for (Line line : lines) {
            table.row(
                    index,
                    month,
                    line.commodity,
                    line.basis,
                    line.oldFactor,
                    line.factor,
                    line.oldWeight,
                    line.uncappedWeight,
                    line.weight,
                    line.limited,
                    line.explanation,
                    line.clause);
        }
    }
}
