package dev.gavel.engine.demo;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.options.EuropeanOption;
import dev.gavel.engine.options.OptionType;
import dev.gavel.engine.options.PricingModel;
import dev.gavel.engine.tabular.TableWriter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Invented futures and options for the weeks up to a day, with an index of each family that can be calculated on them. */
public final class FictionalDerivatives {
    private static final int DAYS = 70;
    private static final double PERCENT_RATE = 4.2;
    private static final int STRIKE_STEP = 10;
    private static final String SHARES = "ACME-100";

    private record Future(String code, String sector, double price, int cpw) {}

    private static final List<Future> FUTURES = List.of(
            new Future("OIL", "energy", 78, 26_000),
            new Future("GAS", "energy", 3.1, 210_000),
            new Future("DIESEL", "energy", 2.6, 110_000),
            new Future("COPPER", "metals", 8400, 42),
            new Future("GOLD", "metals", 2300, 150),
            new Future("WHEAT", "agriculture", 6.4, 48_000),
            new Future("CORN", "agriculture", 4.9, 60_000),
            new Future("CATTLE", "livestock", 1.75, 130_000));

    private final BusinessCalendar calendar = BusinessCalendar.of("NYSE", List.of());
    private final Random random = new Random(8);
    private final List<LocalDate> days;

    public FictionalDerivatives(LocalDate today) {
        days = calendar.businessDays(calendar.shift(today, -DAYS), calendar.shift(today, -1));
    }

    public LocalDate first() {
        return days.get(0);
    }

    public LocalDate last() {
        return days.get(days.size() - 1);
    }

    /** The futures index comes first, and each index after whatever it is built on. */
    public static List<String> definitions() {
        String commodities = FUTURES.stream()
                .map(each -> "  - {code: %s, contracts: GHJKMNQUVXZF, cpw: %d, sector: %s}\n"
                        .formatted(each.code, each.cpw, each.sector))
                .collect(Collectors.joining());
        return List.of("""
                code: COMMODITY-CAPPED
                name: Capped Commodities
                methodology: futures
                weighting: {scheme: capped, cap: commodity, rebalance: monthly}
                collateral: tbill
                commodities:
                """ + commodities, """
                code: COMMODITY-INVERSE
                name: Capped Commodities, Twice Inverse
                methodology: derived
                collateral: tbill
                derived: {type: leveraged, underlying: COMMODITY-CAPPED, factor: -2, rebalance: daily}
                """, """
                code: ACME-COVERED-CALL
                name: Acme 100 Monthly Covered Call
                methodology: options
                options:
                  underlying: %s
                  rate: TBILL
                  pricing: vwap
                  strike_step: %d
                  legs:
                    - {type: underlying, quantity: 1}
                    - {type: call, quantity: -1}
                """.formatted(SHARES, STRIKE_STEP));
    }

    /** Clean files, by name. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(
                "futures.csv", TableWriter.csvBytes(List.of("date", "commodity", "contract", "price"), this::futures));
        List<Double> shares = walk(1000, 0.001, 0.006);
        files.put(
                "series.csv",
                TableWriter.csvBytes(
                        List.of("date", "name", "level"),
                        table -> IntStream.range(0, days.size())
                                .forEach(day -> table.row(days.get(day), SHARES, shares.get(day)))));
        files.put(
                "option_prices.csv",
                TableWriter.csvBytes(
                        List.of("date", "underlying", "type", "expiry", "strike", "end_of_day", "vwap"),
                        table -> calls(table, shares)));
        files.put(
                "rates.csv",
                TableWriter.csvBytes(
                        List.of("date", "name", "rate"),
                        table -> first().datesUntil(last().plusDays(1), Period.ofWeeks(1))
                                .forEach(auction -> table.row(auction, "TBILL", PERCENT_RATE))));
        return files;
    }

    private void futures(TableWriter table) {
        for (Future future : FUTURES) {
            List<Double> prices = walk(future.price, 0, 0.013);
            for (int day = 0; day < days.size(); day++) {
                for (int ahead = 1; ahead <= 3; ahead++) {
                    YearMonth contract = YearMonth.from(days.get(day)).plusMonths(ahead);
                    double carry = 1 + 0.0002 * ChronoUnit.DAYS.between(days.get(day), contract.atDay(1));
                    table.row(days.get(day), future.code, contract, rounded(prices.get(day) * carry));
                }
            }
        }
    }

    /** The first roll has no VWAP, and one call in the money is quoted under its intrinsic value. */
    private void calls(TableWriter table, List<Double> shares) {
        LocalDate expiry = first();
        double strike = 0;
        int rolls = 0;
        boolean misquoted = false;
        for (int at = 0; at < days.size(); at++) {
            LocalDate day = days.get(at);
            boolean rolling = day.equals(expiry);
            if (rolling) {
                expiry = expiryAfter(day);
                strike = Math.ceil(shares.get(at) / STRIKE_STEP) * STRIKE_STEP;
                rolls++;
            }
            var call = new EuropeanOption(
                    PricingModel.BLACK_SCHOLES,
                    OptionType.CALL,
                    shares.get(at),
                    strike,
                    (double) ChronoUnit.DAYS.between(day, expiry),
                    PERCENT_RATE / 100,
                    0);
            boolean misquote = !misquoted && call.intrinsic() > STRIKE_STEP;
            misquoted |= misquote;
            double price =
                    rounded(misquote ? call.intrinsic() - 0.3 : Math.max(call.price(0.14), call.intrinsic() + 0.1));
            table.row(day, SHARES, "call", expiry, strike, price, rolling && rolls > 2 ? rounded(price * 1.02) : null);
        }
    }

    private LocalDate expiryAfter(LocalDate day) {
        return Stream.iterate(day.withDayOfMonth(1), month -> month.plusMonths(1))
                .map(month -> calendar.onOrBefore(month.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY))))
                .filter(day::isBefore)
                .findFirst()
                .orElseThrow();
    }

    private List<Double> walk(double start, double drift, double volatility) {
        return Stream.iterate(start, price -> rounded(price * (1 + drift + volatility * random.nextGaussian())))
                .limit(days.size())
                .toList();
    }

    private static double rounded(double price) {
        return Math.round(price * 1000) / 1000.0;
    }
}
