package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.Conversion;
import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.intake.InputFile;
import dev.gavel.engine.intake.Mapping;
import dev.gavel.engine.intake.Mapping.Setting;
import dev.gavel.engine.intake.Report;
import dev.gavel.engine.tabular.OutputFolder;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Reads a file as its publisher wrote it, and writes it in the clean form.",
        sortOptions = false)
final class ConvertCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Separated text, an Excel workbook, or a zip.")
    private Path file;

    @Option(
            names = "--as",
            required = true,
            paramLabel = "KIND",
            description = "A file of the data folder: bonds, ratings, events, prices, members, rates, fx and so on.")
    private FileKind kind;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The clean file to write.")
    private Path out;

    @Option(
            names = "--map",
            paramLabel = "COLUMN=HEADER",
            description = "Reads a column from this header. With no header, leaves it out.")
    private Map<String, String> headers = new LinkedHashMap<>();

    @Option(names = "--set", paramLabel = "COLUMN=VALUE", description = "Gives a column this value on every row.")
    private Map<String, String> constants = new LinkedHashMap<>();

    @Option(names = "--scale", paramLabel = "COLUMN=FACTOR", description = "Multiplies a column, as in amount=1000000.")
    private Map<String, String> scales = new LinkedHashMap<>();

    @Option(
            names = "--word",
            paramLabel = "COLUMN:WORD=VALUE",
            description = "Says what a vendor's word means, as in coupon_type:VARIABLE=fixed_to_float.")
    private Map<String, String> words = new LinkedHashMap<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read 01/02/03.")
    private String dateOrder = "";

    @Option(
            names = "--sheet",
            paramLabel = "S",
            description = "A workbook's sheet, by name or number, or a file in a zip.")
    private String sheet = "";

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    private String decimal = "";

    @Option(
            names = "--countries",
            paramLabel = "iso|bloomberg",
            description = "Whose two-letter country codes the file has.")
    private String countries = "";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a text file, such as windows-1251.")
    private String encoding = "";

    @Option(
            names = "--fx-quote",
            paramLabel = "WAY",
            description = "How exchange rates are quoted: usd_per_unit, units_per_usd or units_per_eur.")
    private String fxQuote = "";

    @Option(names = "--skip-bad-rows", description = "Writes the good rows, and lists the bad ones as warnings.")
    private boolean skipBadRows;

    @Override
    public void run() {
        Path target = out.toAbsolutePath().normalize();
        if (Files.isDirectory(target) || target.equals(file.toAbsolutePath().normalize())) {
            throw new BadInput("--out must name a new file, and " + out + " is "
                    + (Files.isDirectory(target) ? "a folder" : "the original"));
        }
        PrintWriter err = spec.commandLine().getErr();
        InputFile input = chosenFile();
        try (Conversion conversion = Conversion.open(input, kind, mapping(input));
                OutputFolder folder = OutputFolder.at(Objects.requireNonNull(target.getParent()))) {
            Report report =
                    conversion.writeWithGaps(folder.open(target.getFileName().toString()));
            conversion.assumptions().forEach(assumption -> err.println("note: " + assumption));
            report.warnings().forEach(warning -> err.println("warning: " + warning));
            if (!skipBadRows) {
                report.orThrow();
            }
            report.errors().forEach(error -> err.println("warning: skipped " + error));
            if (report.rows() == 0 && report.badLines() + report.linesSetAside() > 0) {
                throw new BadInput(input.name() + " has no " + kind.code() + " under the header on line "
                        + conversion.headerLine());
            }
            conversion
                    .missing()
                    .forEach(column -> err.printf(
                            "warning: the file has no %1$s, which %2$s needs. Give --set %1$s=VALUE or --map %1$s=HEADER%n",
                            column.name(), kind.fileName()));
            folder.commit();
            err.printf("Wrote %d rows to %s%n", report.rows(), out);
        }
    }

    /** Of a zip, the file that --sheet names, or else the one named for the kind, or else the only one that looks like it. */
    private InputFile chosenFile() {
        List<InputFile> files = InputFile.of(file).unpack();
        if (files.size() == 1) {
            return files.get(0);
        }
        return files.stream()
                .filter(this::isNamedBySheet)
                .findFirst()
                .or(() -> sheet.isEmpty() ? DataFolder.find(file, kind.code()) : Optional.empty())
                .or(() -> sheet.isEmpty() ? onlyOneOfItsKind(files) : Optional.empty())
                .orElseThrow(() -> new BadInput(file.getFileName() + " holds several files. Give --sheet with one of "
                        + files.stream().map(InputFile::name).collect(Collectors.joining(", "))));
    }

    private Optional<InputFile> onlyOneOfItsKind(List<InputFile> files) {
        List<InputFile> fitting = files.stream().filter(this::looksLikeItsKind).toList();
        if (fitting.size() != 1) {
            return Optional.empty();
        }
        spec.commandLine()
                .getErr()
                .println("note: Of " + files.size() + " files, only "
                        + fitting.get(0).name() + " was read");
        return Optional.of(fitting.get(0));
    }

    private boolean looksLikeItsKind(InputFile entry) {
        try {
            return FileKind.guess(entry) == kind;
        } catch (BadInput notATable) {
            return false;
        }
    }

    private boolean isNamedBySheet(InputFile entry) {
        return entry.name().equalsIgnoreCase(sheet)
                || (!sheet.isEmpty() && entry.name().endsWith("/" + sheet));
    }

    private Mapping mapping(InputFile input) {
        Mapping mapping = new Mapping(headers, constants, scales, Map.of());
        for (Map.Entry<String, String> word : words.entrySet()) {
            mapping = mapping.with(Setting.WORD, word.getKey(), word.getValue());
        }
        return mapping.with(Setting.SHEET, isNamedBySheet(input) ? "" : sheet)
                .with(Setting.DATE_ORDER, dateOrder)
                .with(Setting.DECIMAL, decimal)
                .with(Setting.COUNTRIES, countries)
                .with(Setting.ENCODING, encoding)
                .with(Setting.FX_QUOTE, fxQuote);
    }
}
