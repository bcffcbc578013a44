package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Book;
import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.market.Coded;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The files of a data folder, in the order in which they are read. */
public enum FileKind implements Coded {
    BONDS,
    RATINGS,
    EVENTS,
    PRICES,
    MEMBERS,
    COUNTRIES,
    RATES,
    FX,
    HOLIDAYS,
    SERIES,
    FUTURES,
    COMMODITIES,
    OPTION_PRICES,
    OVERRIDES,
    OPTIONS;

    public String fileName() {
        return code() + ".csv";
    }

    public Layout layout() {
        return switch (this) {
            case BONDS -> BondLayout.BONDS;
            case RATINGS -> CreditLayouts.RATINGS;
            case EVENTS -> CreditLayouts.EVENTS;
            case MEMBERS -> CreditLayouts.MEMBERS;
            case COUNTRIES -> CreditLayouts.COUNTRIES;
            case OVERRIDES -> CreditLayouts.OVERRIDES;
            case PRICES -> HistoryLayouts.PRICES;
            case RATES -> HistoryLayouts.RATES;
            case FX -> HistoryLayouts.FX;
            case HOLIDAYS -> HistoryLayouts.HOLIDAYS;
            case SERIES -> HistoryLayouts.SERIES;
            case FUTURES -> DerivativeLayouts.FUTURES;
            case COMMODITIES -> DerivativeLayouts.COMMODITIES;
            case OPTION_PRICES -> DerivativeLayouts.OPTION_PRICES;
            case OPTIONS -> DerivativeLayouts.OPTIONS;
        };
    }

    public static Optional<FileKind> named(String code) {
        return Coded.parse(FileKind.class, code);
    }

    /** A first guess for a person to confirm: by the file's name if that is a kind, or else by its headers. */
    public static FileKind guess(InputFile file) {
        return named(file.stem()).orElseGet(() -> byHeaders(file));
    }

    /** For a name such as {@code price} or {@code ratings (1)}. */
    static Optional<FileKind> hintedBy(String stem) {
        List<String> words = List.of(stem.split("[^a-z]+"));
        return Stream.of(values())
                .filter(kind -> words.contains(kind.code())
                        || words.contains(kind.code().replaceFirst("s$", "")))
                .findFirst();
    }

    private static FileKind byHeaders(InputFile file) {
        List<Headers> all = Stream.of(values())
                .map(kind -> new Headers(kind.layout(), Mapping.NONE))
                .toList();
        ToIntFunction<Line> anyHeader =
                line -> all.stream().mapToInt(each -> each.score(line)).max().orElse(0);
        try (Book book = Book.open(file.content(), null, anyHeader)) {
            Map<FileKind, Integer> fits = new EnumMap<>(FileKind.class);
            Stream.of(values()).forEach(kind -> fits.put(kind, kind.fit(file, book)));
            return Collections.max(fits.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }
    }

    /** Known headers count for a kind, and needed ones that are absent against it. Bare dated numbers are most often rates. */
    private int fit(InputFile file, Book book) {
        Table table = Table.find(file.name(), book, layout(), Mapping.NONE, new Notes());
        int named = hintedBy(file.stem()).equals(Optional.of(this)) ? 6 : 0;
        return 2 * table.score()
                - 3 * new Headers(layout(), Mapping.NONE).absent(table.header())
                + named
                + (this == RATES ? 1 : 0);
    }
}
