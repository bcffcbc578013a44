package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Book;
import dev.gavel.engine.market.Coded;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        try (Book book = Book.open(
                file.content(),
                null,
                line -> all.stream().mapToInt(each -> each.score(line)).max().orElse(0))) {
            Optional<FileKind> hint = hintedBy(file.stem());
            Map<FileKind, Integer> fits = new EnumMap<>(FileKind.class);
            for (FileKind kind : values()) {
                Table table = Table.find(file.name(), book, kind.layout(), Mapping.NONE, new Notes());
                long needed = kind.layout().columns().stream()
                        .filter(Column::isNeeded)
                        .count();
                // Among kinds that fit alike, one that needs fewer columns lacks fewer.
                fits.put(
                        kind,
                        2 * table.score()
                                - (int) needed
                                + (hint.equals(Optional.of(kind)) ? 6 : 0)
                                + (kind == RATES ? 1 : 0));
            }
            return Collections.max(fits.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }
    }
}
