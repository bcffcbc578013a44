package dev.gavel.governance.publishing;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.publishing.IntradayPrices.Kind;
import dev.gavel.governance.publishing.IntradayPrices.Posted;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Passes the latest posted prices of futures, series and options to one calculation, as if they were the day's closes. */
final class PostedFacts {
    /** An option's one live price stands for whichever of these the index uses. */
    static final List<String> PRICE_TYPES = List.of("end_of_day", "snap", "vwap", "twap");

    private PostedFacts() {}

    static void pin(List<Posted> posted, LocalDate today, Pins pins) {
        pins.facts(
                FileKind.FUTURES,
                "intraday futures",
                TableWriter.csvBytes(
                        List.of("date", "commodity", "contract", "price"),
                        table -> latest(posted, Kind.FUTURE, id -> List.of(id.split(" ", 2)))
                                .forEach((id, price) -> table.row(today, id.get(0), id.get(1), price))));
        pins.facts(
                FileKind.SERIES,
                "intraday series",
                TableWriter.csvBytes(
                        List.of("date", "name", "level"),
                        table -> latest(posted, Kind.SERIES, id -> id)
                                .forEach((name, level) -> table.row(today, name, level))));
        List<String> columns = Stream.concat(
                        Stream.of("date", "underlying", "type", "expiry", "strike"), PRICE_TYPES.stream())
                .toList();
        pins.facts(
                FileKind.OPTION_PRICES,
                "intraday options",
                TableWriter.csvBytes(
                        columns,
                        table -> latest(
                                        posted,
                                        Kind.OPTION,
                                        id -> PostedOption.parse(id).orElseThrow())
                                .forEach((option, price) -> table.row(
                                        today,
                                        option.underlying(),
                                        option.type(),
                                        option.expiry(),
                                        option.strike(),
                                        price,
                                        price,
                                        price,
                                        price))));
    }

    private static <K> Map<K, Double> latest(List<Posted> posted, Kind kind, Function<String, K> key) {
        Map<K, Double> latest = new LinkedHashMap<>();
        posted.stream()
                .filter(price -> price.kind() == kind)
                .forEach(price -> latest.put(key.apply(price.id()), price.price()));
        return latest;
    }
}
