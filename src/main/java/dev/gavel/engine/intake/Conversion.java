package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.sheet.Book;
import dev.gavel.engine.intake.sheet.Sheet;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One user's file, opened as one kind of table. Opening settles all that the file itself can settle; the rest is in {@link
 * #questions}. Then {@link #read} gives its rows, and {@link #write} its clean form. For use by one thread.
 */
public final class Conversion implements AutoCloseable {
    private static final int SAMPLES = 5;

    /**
     * A column of the user's file.
     *
     * @param readAs the columns of the clean file that it fills; empty if it is only kept as an attribute
     */
    public record Detected(String header, List<String> readAs, List<String> samples) {}

    private final Book book;
    private final Table table;
    private final Survey survey;
    private final Plan plan;
    private final Notes notes = new Notes();

    private Conversion(String file, Book book, Layout layout, Mapping mapping) {
        this.book = book;
        book.assumptions().forEach(notes::assume);
        this.table = Table.find(file, book, layout, mapping, notes);
        var planner = new Planner(file, table, layout, mapping, notes);
        this.survey = planner.survey;
        this.plan = planner.plan();
    }

    /** Throws {@link BadInput} if the file cannot be opened, is past a limit, or the mapping makes no sense */
    public static Conversion open(InputFile file, Layout layout, Mapping mapping) {
        mapping.check(layout);
        Book book = Book.open(file.content(), mapping.encoding(), new Headers(layout, mapping)::score);
        try {
            return new Conversion(file.name(), book, layout, mapping);
        } catch (RuntimeException e) {
            book.close();
            throw e;
        }
    }

    public static Conversion open(InputFile file, FileKind kind, Mapping mapping) {
        return open(file, kind.layout(), mapping);
    }

    /** Empty for a text file. */
    public List<String> sheets() {
        return book.sheets().stream()
                .map(Sheet::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public String sheet() {
        return table.sheet().name();
    }

    public long headerLine() {
        return table.header().number();
    }

    /** About how many lines follow the header: the total for {@link Listener#progress}. */
    public long lines() {
        return survey.lines();
    }

    /** In the file's order, which is also that of the cells that a {@link Listener} is given. */
    public List<Detected> detected() {
        return IntStream.range(0, table.header().width())
                .mapToObj(index -> new Detected(
                        table.header().cell(index),
                        plan.allFeeds()
                                .filter(feed -> feed.source() == index)
                                .map(feed -> plan.layout()
                                        .columns()
                                        .get(feed.target())
                                        .name())
                                .distinct()
                                .toList(),
                        survey.columns().get(index).values.stream()
                                .limit(SAMPLES)
                                .toList()))
                .toList();
    }

    /** The columns that the clean file will have, besides attributes. */
    public List<Column> columns() {
        return plan.columns();
    }

    /** Needed columns that the file lacks. It can be written without them, but not read into a market. */
    public List<Column> missing() {
        return plan.missing();
    }

    public List<String> assumptions() {
        return notes.assumptions();
    }

    /** Nothing can be read or written until these are answered in the mapping. */
    public List<Question> questions() {
        return notes.questions();
    }

    /**
     * Passes on each good row, in the file's order.
     *
     * @throws BadInput if there are questions or missing columns
     */
    public Report read(Consumer<Row> rows, Listener listener) {
        refuse(plan.missing());
        return scan(rows, listener, false);
    }

    /**
     * Writes the good rows in the clean form, sorted, and leaves the stream open.
     *
     * @throws BadInput if there are questions, or if the file lacks what makes it one of its kind
     */
    public Report write(OutputStream out, Listener listener) {
        return write(out, listener, false);
    }

    /** As {@link #write}, for a person to complete: a vendor's bond with no coupon or maturity is kept, with a warning. */
    public Report writeWithGaps(OutputStream out) {
        return write(out, Listener.NONE, !plan.isNative());
    }

    private Report write(OutputStream out, Listener listener, boolean keepsGaps) {
        List<Column> missing = plan.missing();
        boolean hopeless = missing.stream()
                        .anyMatch(column -> column.need() == Column.Need.OBSERVATION
                                || column.name().equals("id"))
                || plan.allFeeds().noneMatch(feed -> feed.source() >= 0);
        refuse(hopeless ? missing : List.of());
        try (var writer = new CleanWriter(plan)) {
            Report report = scan(writer::add, listener, keepsGaps);
            writer.writeTo(out);
            return report;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        book.close();
    }

    /** Assumptions and warnings as sentences that name the file. */
    List<String> remarks(Report report) {
        return Stream.concat(assumptions().stream().map(text -> plan.file() + ": " + text), report.warnings().stream())
                .toList();
    }

    private Report scan(Consumer<Row> rows, Listener listener, boolean keepsGaps) {
        var reader = new RowReader(plan, table.sheet(), listener, rows, keepsGaps);
        table.scan(reader::read);
        return reader.finish();
    }

    private void refuse(List<Column> missing) {
        List<String> problems = Stream.concat(
                        missing.stream()
                                .map(column ->
                                        plan.lacks(column) + ". Add it, or convert the file with --map or --set"),
                        questions().stream().map(question -> plan.file() + ": " + question))
                .toList();
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }
}
