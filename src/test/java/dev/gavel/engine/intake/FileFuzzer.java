package dev.gavel.engine.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.PriceWindow;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Separated text, Excel XML or HTML is refused as bad input, or gives a clean file from which every row comes back. */
public final class FileFuzzer {
    private static final List<FileKind> KINDS =
            List.of(FileKind.BONDS, FileKind.RATINGS, FileKind.EVENTS, FileKind.PRICES, FileKind.RATES);

    private FileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        KINDS.forEach(kind -> convert(kind, input));
    }

    static void convert(FileKind kind, byte[] file) {
        var clean = new ByteArrayOutputStream();
        List<List<String>> written = new ArrayList<>();
        try (Conversion conversion = Conversion.open(InputFile.of("file", file), kind, Mapping.NONE)) {
            conversion.read(row -> written.add(cells(kind, row)), Listener.NONE);
            conversion.write(clean, Listener.NONE);
        } catch (BadInput refused) {
            return;
        }
        List<List<String>> read = new ArrayList<>();
        CleanFile stored = CleanFile.of(kind, "clean", clean.toByteArray());
        stored.read(row -> read.add(cells(kind, row)));
        CleanFile.market(List.of(stored), PriceWindow.ALL);
        assertThat(read).containsExactlyInAnyOrderElementsOf(written);
    }

    private static List<String> cells(FileKind kind, Row row) {
        return kind.layout().columns().stream()
                .map(column -> row.text(column.name()))
                .toList();
    }
}
