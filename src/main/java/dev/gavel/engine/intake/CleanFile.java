package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.sheet.Sheet;
import dev.gavel.engine.intake.sheet.TextSheet;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A file that Gavel wrote in the clean form. It is read in one pass, with no detection.
 *
 * @param name for messages
 */
public record CleanFile(FileKind kind, String name, Opener content) {
    /** Is called on the thread that asked for the reading, and so within its transaction. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static CleanFile of(FileKind kind, String name, byte[] bytes) {
        return new CleanFile(kind, name, () -> new ByteArrayInputStream(bytes));
    }

    /**
     * The market that these files describe. A fact in a later file supersedes the same fact in an earlier one; {@code
     * EventLedger} says what that means for events.
     */
    public static Market market(List<CleanFile> files, PriceWindow window) {
        try (var loader = new MarketLoader(window)) {
            files.forEach(file -> file.read(loader.nextFile(file.kind)));
            return loader.market();
        }
    }

    /** The holidays alone: the other files are not opened. */
    public static List<Holiday> holidays(List<CleanFile> files) {
        return market(
                        files.stream()
                                .filter(file -> file.kind == FileKind.HOLIDAYS)
                                .toList(),
                        PriceWindow.ALL)
                .holidays();
    }

    /**
     * Streams the rows; {@link MarketFacts} makes bonds, ratings and the rest of them.
     *
     * @throws BadInput with every problem, after the good rows have been passed on
     */
    public void read(Consumer<Row> rows) {
        TextSheet sheet = TextSheet.clean(new InputFile.Streamed(name, content));
        List<RowReader> reader = new ArrayList<>(1);
        sheet.scan(line -> reader.isEmpty()
                ? reader.add(start(sheet, line, rows))
                : reader.get(0).read(line));
        if (reader.isEmpty()) {
            throw new BadInput(name + " is empty");
        }
        reader.get(0).finish().orThrow();
    }

    private RowReader start(Sheet sheet, Line header, Consumer<Row> rows) {
        Plan plan = Plan.ofClean(name, kind.layout(), header);
        if (!plan.missing().isEmpty()) {
            throw new BadInput(plan.missing().stream().map(plan::lacks).toList());
        }
        return new RowReader(plan, sheet, Listener.NONE, rows, false);
    }
}
