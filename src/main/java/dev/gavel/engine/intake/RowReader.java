package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Limits;
import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.sheet.Sheet;
import dev.gavel.engine.intake.sheet.TextSheet;
import dev.gavel.engine.market.Feature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns each line into rows by a plan. A line is used whole, set aside, or bad. */
final class RowReader {
    private static final int PROGRESS_EVERY = 10_000;

    private final Plan plan;
    private final Sheet sheet;
    private final Listener listener;
    private final Consumer<Row> sink;
    private final Consumer<Row> checker;
    private final List<Column> demanded;
    private final List<List<Plan.Feed>> spreads;
    private final boolean keepsGaps;
    private final @Nullable Repeats repeats;
    private final Tally tally;
    private final int featuresAt;
    private final List<Row> rows = new ArrayList<>();
    private long lines;

    RowReader(Plan plan, Sheet sheet, Listener listener, Consumer<Row> sink, boolean keepsGaps) {
        this.keepsGaps = keepsGaps;
        this.plan = plan;
        this.sheet = sheet;
        this.listener = listener;
        this.sink = sink;
        this.checker = plan.layout().newChecker();
        this.demanded = plan.columns().stream()
                .filter(column -> column.need() == Column.Need.REQUIRED || column.need() == Column.Need.OBSERVATION)
                .toList();
        this.spreads = plan.spreads().isEmpty() ? List.of(List.of()) : plan.spreads();
        boolean hasItsKey =
                plan.missing().stream().noneMatch(column -> plan.layout().key().contains(column.name()));
        this.repeats = plan.style().exact() || !hasItsKey ? null : new Repeats(plan.layout());
        this.featuresAt = plan.layout().has("features") ? plan.layout().position("features") : -1;
        this.tally = new Tally(plan.file(), listener);
    }

    /** Always true, for use as the visitor of a sheet. */
    boolean read(Line line) {
        if (line.isBlank()) {
            return true;
        } else if (++lines > Limits.ROWS) {
            throw Limits.exceeded(plan.file(), Limits.ROWS, "rows. Split it into smaller files");
        } else if (lines % PROGRESS_EVERY == 0) {
            listener.progress(lines);
        }
        rows.clear();
        String reason = null;
        List<Problem> problems = List.of();
        for (List<Plan.Feed> spread : spreads) {
            Row row = row(line, spread);
            String aside = row.problems().isEmpty() ? null : Asides.reason(plan, line, row);
            aside = aside == null ? row.setAsideFor() : aside;
            if (aside != null) {
                reason = aside;
            } else if (row.problems().isEmpty()) {
                rows.add(row);
            } else {
                problems = Stream.concat(problems.stream(), row.problems().stream())
                        .distinct()
                        .toList();
            }
        }
        if (problems.isEmpty()) {
            deliver(line, reason);
        } else {
            tally.bad(line, problems);
        }
        return true;
    }

    Report finish() {
        listener.progress(lines);
        return tally.report();
    }

    private void deliver(Line line, @Nullable String reasonIfNone) {
        String reason = reasonIfNone;
        int kept = 0;
        for (Row row : rows) {
            Repeats.Earlier earlier = repeats == null ? null : repeats.add(row);
            if (earlier != null && earlier.agrees()) {
                reason = "repeats line " + earlier.line();
                continue;
            } else if (earlier != null && plan.layout().clash() == Layout.Clash.REFUSE) {
                tally.bad(line, List.of(clash(row, earlier, "Remove or correct one of them")));
                return;
            } else if (earlier != null) {
                row.warn(clash(row, earlier, "The later line counts"));
            }
            rows.set(kept++, row);
        }
        if (kept == 0) {
            tally.setAside(line, Objects.requireNonNull(reason));
        }
        for (int i = 0; i < kept; i++) {
            tally.good(rows.get(i));
            sink.accept(rows.get(i));
        }
    }

    private Problem clash(Row row, Repeats.Earlier earlier, String advice) {
        List<String> key = plan.layout().key().stream().filter(row::has).toList();
        return new Problem(
                plan.file(),
                row.line(),
                String.join(", ", key),
                key.stream().map(row::text).collect(Collectors.joining(", ")),
                "is also on line " + earlier.line() + ", with other values. " + advice);
    }

    private Row row(Line line, List<Plan.Feed> spread) {
        var row = new Row(plan, line, keepsGaps);
        if (checkShape(row, line)) {
            fill(row, line, plan.feeds());
            fill(row, line, spread);
            if (!plan.attributes().isEmpty()) {
                row.attributes(attributes(line));
            }
            plan.finisher().accept(row);
            checker.accept(row);
            demand(row);
        }
        return row;
    }

    /** False where the cells have slipped out of their columns, so that any other message would mislead. */
    private boolean checkShape(Row row, Line line) {
        int cells = line.cells().size();
        int headers = plan.header().cells().size();
        for (int index = 0; index < cells; index++) {
            String cell = line.cell(index);
            if (cell.length() > Limits.CELL_CHARACTERS) {
                row.reject(problem(line, index, "is past the limit of 10,000 characters a cell. Shorten it"));
                return false;
            } else if (cell.length() > headers && !plan.style().exact() && holdsAnotherRow(line, cell)) {
                row.reject(problem(line, index, "runs on into the next rows. Remove the stray quotation mark"));
                return false;
            }
        }
        if (!(sheet instanceof TextSheet text)) {
            return true;
        } else if (line.width() > headers || cells > Math.max(headers, plan.usualCells())) {
            row.reject(miscount(line, "Put quotation marks around any value that holds the separator"));
            return false;
        } else if (cells < Math.min(plan.header().width(), plan.usualCells())) {
            if (text.stopsOn(line)) {
                row.reject(miscount(line, "The file stops here, and looks cut short. Download or save it again"));
            } else {
                row.warn(new Problem(
                        plan.file(),
                        line.number(),
                        "",
                        "",
                        "has fewer cells than the header; the last ones were taken as empty"));
            }
        }
        return true;
    }

    /** Two stray quotation marks make one cell of all that lies between them. */
    private boolean holdsAnotherRow(Line line, String cell) {
        return cell.indexOf('\n') >= 0
                && sheet instanceof TextSheet text
                && line.filled().size() > 1
                && cell.chars().filter(c -> c == text.separator()).count()
                        >= Math.max(3, plan.header().width() - 1);
    }

    private Problem miscount(Line line, String advice) {
        return new Problem(
                plan.file(),
                line.number(),
                "",
                String.join(",", line.cells()),
                "has " + line.cells().size() + " cells under "
                        + plan.header().cells().size() + " headers. " + advice);
    }

    private void fill(Row row, Line line, List<Plan.Feed> feeds) {
        @Nullable Object[] values = row.values();
        for (Plan.Feed feed : feeds) {
            Object before = values[feed.target()];
            if (before != null && feed.target() != featuresAt) {
                continue;
            }
            int source = feed.source();
            Object value = source < 0
                    ? feed.reader().read("", false)
                    : feed.reader().read(line.cell(source), line.isTyped(source));
            if (value instanceof CellReader.Fault fault) {
                row.reject(problem(line, source, fault.advice()));
            } else if (value instanceof CellReader.Doubt doubt) {
                row.warn(problem(line, source, doubt.advice()));
                values[feed.target()] = doubt.value();
            } else if (value != null) {
                values[feed.target()] = before == null ? value : union(before, value);
            }
        }
    }

    private void demand(Row row) {
        for (Column column : demanded) {
            if (row.has(column.name())) {
                continue;
            }
            if (column.need() == Column.Need.OBSERVATION) {
                if (row.problems().isEmpty() && row.setAsideFor() == null) {
                    row.setAside("has no " + column.name());
                }
            } else if (row.problems().stream()
                    .noneMatch(problem -> problem.column().equals(headerOf(column)))) {
                row.reject(column.name(), "is empty. Every row needs its " + column.name());
            }
        }
    }

    private String headerOf(Column column) {
        int source = plan.sourceOf(column.name());
        return source < 0 ? column.name() : plan.header().cell(source);
    }

    private Map<String, String> attributes(Line line) {
        Map<String, String> filled = new HashMap<>();
        for (Plan.Attribute attribute : plan.attributes()) {
            if (attribute.reader().read(line.cell(attribute.source()), line.isTyped(attribute.source()))
                    instanceof String text) {
                filled.put(attribute.name(), text);
            }
        }
        return Map.copyOf(filled);
    }

    private Problem problem(Line line, int source, String advice) {
        return source < 0
                ? new Problem(plan.file(), line.number(), "", "", advice)
                : new Problem(plan.file(), line.number(), plan.header().cell(source), line.cell(source), advice);
    }

    private static Set<Feature> union(Object some, Object more) {
        Set<Feature> all = EnumSet.noneOf(Feature.class);
        Stream.of(some, more).forEach(features -> ((Set<?>) features).forEach(feature -> all.add((Feature) feature)));
        return Collections.unmodifiableSet(all);
    }
}
