package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.spelling.CountryCodes;
import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.DecimalMark;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the {@link Plan} for a user's file, noting each assumption and each question on the way. */
final class Planner {
    private static final double FITTING_SHARE = 0.8;

    final Notes notes;
    final Mapping mapping;
    final Table table;
    final boolean isNative;
    final Survey survey;

    private final String file;
    private final Layout layout;
    private final List<Headers.Match> candidates;
    private final Conventions conventions;
    private final List<Plan.Feed> feeds = new ArrayList<>();
    private final List<List<Plan.Feed>> spreads = new ArrayList<>();
    private final Map<String, Integer> sources = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();
    private final Set<String> settled = new HashSet<>();
    private Consumer<Row> finisher = row -> {};

    Planner(String file, Table table, Layout layout, Mapping mapping, Notes notes) {
        this.file = file;
        this.table = table;
        this.layout = layout;
        this.mapping = mapping;
        this.notes = notes;
        var headers = new Headers(layout, mapping);
        this.isNative = headers.isNative(table.header());
        this.candidates = Stream.concat(mapped().stream(), headers.candidates(table.header()).stream())
                .filter(match -> !(isNative && match.isHint()))
                .toList();
        Set<Integer> dates = candidates.stream()
                .filter(match -> match.column().type().isDate())
                .map(Headers.Match::index)
                .collect(Collectors.toSet());
        this.survey = Survey.of(table, dates, isNative);
        this.conventions = new Conventions(table, survey, mapping, notes, isNative);
    }

    Plan plan() {
        mapping.constants().forEach(this::set);
        mapping.headers().forEach((column, header) -> {
            if (header.isBlank()) {
                settled.add(column);
            }
        });
        // A header with nothing under it is taken only if no other will do.
        candidates.stream()
                .sorted(Comparator.comparing(match -> !isNative
                        && match.rank() >= 0
                        && evidence(match.index()).values.isEmpty()))
                .forEach(this::consider);
        Pivot pivot = layout.pivot();
        if (pivot != null) {
            pivot.spread(this, layout.column(pivot.values()));
        }
        layout.dialect().accept(this);
        dateFromTitle();
        mapping.scales().keySet().stream()
                .filter(column -> mapping.scale(column) != null && !has(column))
                .forEach(column ->
                        notes.assume("The scale for " + column + " was not used: the file has no such column"));
        Style style = conventions.general();
        List<Plan.Attribute> attributes = Attributes.of(layout, table.header(), survey, used, style, isNative);
        Attributes.remark(
                layout.columns().stream()
                        .map(Column::name)
                        .filter(column -> !has(column) && isOpen(column))
                        .toList(),
                table.header(),
                survey,
                used,
                notes);
        return new Plan(
                file,
                layout,
                table.header(),
                feeds,
                spreads,
                attributes,
                finisher,
                survey.usualCells(),
                style,
                isNative);
    }

    boolean has(String column) {
        int target = layout.position(column);
        return Stream.concat(feeds.stream(), spreads.stream().flatMap(List::stream))
                .anyMatch(feed -> feed.target() == target);
    }

    /** False where a person has given the column a value, or left it out. */
    boolean isOpen(String column) {
        return !settled.contains(column);
    }

    /** -1 if no header was taken for the column. */
    int sourceOf(String column) {
        return sources.getOrDefault(column, -1);
    }

    String header(int index) {
        return table.header().cell(index);
    }

    Evidence evidence(int index) {
        return survey.columns().get(index);
    }

    /** The headers that no column has taken. */
    List<Integer> unused() {
        return IntStream.range(0, table.header().width())
                .filter(index -> !used.contains(index) && !header(index).isEmpty())
                .boxed()
                .toList();
    }

    /** Takes a header for a column, in place of any other. */
    void bind(String column, int index) {
        Integer before = sources.get(column);
        if (before != null) {
            feeds.removeIf(feed -> feed.target() == layout.position(column));
            used.remove(before);
        }
        feed(column, index, reader(column, index));
        sources.put(column, index);
        used.add(index);
    }

    /** Adds a source for a column, to be tried after those it has. The header stays an attribute as well. */
    void feed(String column, int index, CellReader reader) {
        if (isOpen(column)) {
            feeds.add(new Plan.Feed(layout.position(column), index, reader));
        }
    }

    /** Makes each line give one more row: this header's value, under this name. */
    void spread(Pivot pivot, Object name, int index) {
        spreads.add(List.of(
                Plan.Feed.constant(layout.position(pivot.names()), name),
                new Plan.Feed(layout.position(pivot.values()), index, reader(pivot.values(), index))));
        used.add(index);
    }

    /** Changes how a column's cells are read. */
    void amend(String column, UnaryOperator<CellReader> change) {
        UnaryOperator<Plan.Feed> amended = feed -> feed.target() == layout.position(column) && feed.source() >= 0
                ? new Plan.Feed(feed.target(), feed.source(), change.apply(feed.reader()))
                : feed;
        feeds.replaceAll(amended);
        spreads.replaceAll(spread -> spread.stream().map(amended).toList());
    }

    /** Adds a step that sees the whole row, after its cells are read and before it is checked. */
    void finish(Consumer<Row> step) {
        finisher = finisher.andThen(step);
    }

    CellReader reader(String column, int index) {
        CellReader reader = CellReaders.of(layout.column(column), conventions.styleOf(layout.column(column), index));
        Map<String, String> words = mapping.words(column);
        return words.isEmpty()
                ? reader
                : (text, typed) -> reader.read(words.getOrDefault(text.toLowerCase(Locale.ROOT), text), typed);
    }

    private List<Headers.Match> mapped() {
        List<Headers.Match> matches = new ArrayList<>();
        mapping.headers().forEach((column, header) -> {
            int index = header.isBlank() ? -1 : Headers.indexOf(table.header(), header);
            if (index >= 0) {
                matches.add(new Headers.Match(layout.column(column), index, -1));
            } else if (!header.isBlank()) {
                notes.ask(
                        Mapping.Setting.MAP,
                        column,
                        "The file has no header " + Problem.quote(header) + ". Which one holds " + column + "?",
                        table.header().filled().stream().limit(40).toList());
            }
        });
        return matches;
    }

    private void set(String column, String text) {
        if (text.isBlank()) {
            return;
        }
        DateOrder order = mapping.setting(Mapping.Setting.DATE_ORDER, DateOrder.class);
        var style = new Style(order, DecimalMark.POINT, null, CountryCodes.ISO, null, false, false);
        Object value = CellReaders.of(layout.column(column), style).read(text.strip(), false);
        if (value instanceof CellReader.Fault fault) {
            throw new BadInput("--set " + column + ": " + Problem.quote(text) + " " + fault.advice());
        } else if (value != null) {
            feeds.add(Plan.Feed.constant(layout.position(column), value));
        }
        settled.add(column);
    }

    private void consider(Headers.Match match) {
        String column = match.column().name();
        int index = match.index();
        boolean taken = match.rank() >= 0 && used.contains(index);
        // Beside an id, a doubtful issuer would turn a bond that lacks its id into all the bonds of that issuer.
        boolean secondSubject = match.isHint() && !match.column().isNeeded() && column.equals("issuer") && has("id");
        if (!isOpen(column) || taken || secondSubject || (match.isHint() && !fits(match))) {
            return;
        }
        int chosen = sourceOf(column);
        if (chosen < 0) {
            bind(column, index);
            if (match.isHint()) {
                notes.assume("Column " + Problem.quote(header(index)) + " was taken for " + column);
            }
        } else if (!mapping.headers().containsKey(column)
                && candidates.contains(new Headers.Match(match.column(), chosen, match.rank()))) {
            settleTie(column, chosen, index);
        }
    }

    private void settleTie(String column, int chosen, int rival) {
        if (evidence(rival).values.isEmpty()
                || List.copyOf(evidence(rival).values).equals(List.copyOf(evidence(chosen).values))) {
            return;
        } else if (header(chosen).equals(header(rival))) {
            throw new BadInput("%s line %d has two columns named %s, with different values. Rename or remove one"
                    .formatted(file, table.header().number(), Problem.quote(header(rival))));
        }
        notes.ask(
                Mapping.Setting.MAP,
                column,
                "Two columns could be " + column + ". Which is it?",
                List.of(header(chosen), header(rival)));
    }

    private boolean fits(Headers.Match match) {
        Evidence evidence = evidence(match.index());
        Column.Type type = match.column().type();
        if (type.isNumber() || (type.isDate() && type != Column.Type.MONTH)) {
            return type.isNumber() ? evidence.isMostlyNumbers() : evidence.isMostlyDates();
        }
        CellReader reader = CellReaders.of(match.column(), Style.TYPED_IN);
        long read = evidence.values.stream()
                .filter(text -> !(reader.read(text, false) instanceof CellReader.Fault)
                        || (type == Column.Type.COUNTRY && CountryCodes.BLOOMBERG.country(text) != null))
                .count();
        return read > 0 && read >= FITTING_SHARE * evidence.values.size();
    }

    private void dateFromTitle() {
        String column = layout.has("as_of") ? "as_of" : "date";
        if (isNative || !layout.has(column) || has(column) || !isOpen(column)) {
            return;
        }
        LocalDate date = TitleDate.in(table.titles(), conventions.general().order(), notes);
        if (date != null) {
            feeds.add(Plan.Feed.constant(layout.position(column), date));
            notes.assume("The title gives " + column + " as " + date);
        }
    }
}
