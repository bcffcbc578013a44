package dev.gavel.engine.bondindex;

import dev.gavel.engine.levels.Decisions;
import dev.gavel.engine.tabular.TableWriter;
import java.time.LocalDate;
import java.util.List;

/** The latest accepted bid for a bond during a day, for an indicative level. */
public record IntradayPrice(String bond, LocalDate day, double bid) {
    public static final String FILE = Decisions.INTRADAY;

    public static byte[] write(List<IntradayPrice> prices) {
        return TableWriter.csvBytes(
                List.of("id", "date", "bid"),
                table -> prices.forEach(price -> table.row(price.bond, price.day, price.bid)));
    }

    static List<IntradayPrice> in(Decisions decisions) {
        return decisions.lines(FILE).stream()
                .map(line -> new IntradayPrice(line.text("id"), line.date("date"), line.number("bid")))
                .toList();
    }
}
