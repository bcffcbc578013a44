package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The market in a folder, or a zip, of files named for their kinds: bonds.csv, Prices.xlsx.
 *
 * @param kinds those that the folder has
 * @param warnings what was assumed, set aside or is doubtful
 */
public record DataFolder(Market market, Set<FileKind> kinds, List<String> warnings) {
    private static final Pattern TABLE_NAME =
            Pattern.compile("(?i)(.*/)?[^./~][^./]*(\\.(csv|tsv|tab|txt|psv|dat|xlsx|xlsm|xls|xml|html?|gz|zip))+");

    /** Throws {@link BadInput} with every problem of every file. */
    public static DataFolder read(Path folder, PriceWindow window) {
        return read(folder, window, EnumSet.complementOf(EnumSet.of(FileKind.OPTIONS)));
    }

    /** Reads only some kinds of file. */
    public static DataFolder read(Path folder, PriceWindow window, Set<FileKind> wanted) {
        List<InputFile> files = files(folder);
        if (files.stream().allMatch(file -> FileKind.named(file.stem()).isEmpty())) {
            throw new BadInput(folder + " has no data files, such as bonds.csv");
        }
        List<String> problems = new ArrayList<>();
        List<String> warnings = new ArrayList<>(misnamed(files));
        Set<FileKind> kinds = EnumSet.noneOf(FileKind.class);
        try (var loader = new MarketLoader(window)) {
            for (FileKind kind : FileKind.values()) {
                try {
                    Optional<InputFile> file = wanted.contains(kind) ? only(files, kind.code()) : Optional.empty();
                    if (file.isPresent()) {
                        kinds.add(kind);
                        warnings.addAll(load(file.get(), kind, loader));
                        warnings.addAll(passedOver(files, file.get()));
                    }
                } catch (BadInput bad) {
                    problems.addAll(bad.problems());
                }
            }
            if (!problems.isEmpty()) {
                throw new BadInput(problems);
            }
            Market market = loader.market();
            if (kinds.contains(FileKind.BONDS)) {
                warnings.addAll(Strays.in(market, kinds));
            }
            return new DataFolder(market, Collections.unmodifiableSet(kinds), List.copyOf(warnings));
        }
    }

    /** A folder's file for {@link Tables}, by its name without an ending, in any letter case and any format. */
    public static Optional<InputFile> find(Path folder, String name) {
        return only(files(folder), name);
    }

    private static List<String> load(InputFile file, FileKind kind, MarketLoader loader) {
        try (Conversion conversion = Conversion.open(file, kind, Mapping.NONE)) {
            return conversion.remarks(
                    conversion.read(loader.nextFile(kind), Listener.NONE).orThrow());
        }
    }

    private static List<InputFile> files(Path folder) {
        if (!Files.exists(folder)) {
            throw new BadInput("The data folder " + folder + " does not exist");
        }
        try (Stream<InputFile> files = Files.isDirectory(folder)
                ? Files.list(folder).filter(Files::isRegularFile).sorted().map(InputFile::of)
                : InputFile.of(folder).unpack().stream()) {
            return files.filter(file -> TABLE_NAME.matcher(file.name()).matches())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<InputFile> only(List<InputFile> files, String name) {
        List<InputFile> named = files.stream()
                .filter(file -> file.stem().equalsIgnoreCase(name))
                .toList();
        // A converted file may lie beside its original.
        List<InputFile> clean =
                named.stream().filter(file -> file.name().equals(name + ".csv")).toList();
        if (clean.size() == 1) {
            return Optional.of(clean.get(0));
        } else if (named.size() > 1) {
            throw new BadInput("The data folder has both " + named.get(0).name() + " and "
                    + named.get(1).name() + ". Keep one");
        }
        return named.stream().findFirst();
    }

    private static List<String> passedOver(List<InputFile> files, InputFile chosen) {
        return files.stream()
                .filter(file ->
                        file.stem().equals(chosen.stem()) && !file.name().equals(chosen.name()))
                .map(file -> file.name() + " was not read, since there is " + chosen.name())
                .toList();
    }

    /** A file that was meant to count, and would otherwise be passed over in silence. */
    private static List<String> misnamed(List<InputFile> files) {
        return files.stream()
                .filter(file -> FileKind.named(file.stem()).isEmpty())
                .flatMap(file -> FileKind.hintedBy(file.stem()).stream()
                        .map(kind -> file.name() + " was not read. If it holds the " + kind.code() + ", name it "
                                + kind.fileName()))
                .toList();
    }
}
