package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.tabular.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Option;

/** Where a command reads, and where it writes. */
final class FolderOptions {
    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "The folder of bonds.csv, prices.csv and the rest.")
    private Path data;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    OutputFolder output() {
        return OutputFolder.at(out);
    }

    Market market(PriceWindow window, PrintWriter err) {
        return read(window, err).market();
    }

    /** Only the holidays and the overrides, which between them settle an index's dates. */
    Market calendar() {
        return DataFolder.read(data, PriceWindow.ALL, Set.of(FileKind.HOLIDAYS, FileKind.OVERRIDES))
                .market();
    }

    boolean has(FileKind kind) {
        return DataFolder.find(data, kind.code()).isPresent();
    }

    Market bondMarket(PriceWindow window, PrintWriter err) {
        DataFolder folder = read(window, err);
        if (!folder.kinds().contains(FileKind.BONDS)) {
            throw new BadInput("The data folder " + data + " has no bonds.csv");
        }
        return folder.market();
    }

    /** A file of decisions that lies beside the data. */
    Optional<String> decisions(String name) {
        Path file = data.resolve(name);
        try {
            return Files.isRegularFile(file)
                    ? Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                    : Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private DataFolder read(PriceWindow window, PrintWriter err) {
        DataFolder folder = DataFolder.read(data, window);
        folder.warnings().forEach(warning -> err.println("warning: " + warning));
        return folder;
    }
}
