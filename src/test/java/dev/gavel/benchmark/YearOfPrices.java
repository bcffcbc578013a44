package dev.gavel.benchmark;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.tabular.OutputFolder;
import dev.gavel.engine.tabular.TableWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** Writes a data folder for {@code gavel levels --from 2023-12 --to 2024-12-31}. Arguments: FOLDER BONDS. */
public final class YearOfPrices {
    private static final int BONDS_TO_AN_ISSUER = 10;
    private static final int ONE_CALLED_IN = 20;

    private YearOfPrices() {}

    public static void main(String[] args) {
        Random random = new Random(2024);
        int count = Integer.parseInt(args[1]);
        try (OutputFolder out = OutputFolder.at(Path.of(args[0]))) {
            terms(out, count, random);
            prices(out, random.doubles(count, 80, 110).toArray(), random);
            out.commit();
        }
    }

    private static void terms(OutputFolder out, int count, Random random) {
        TableWriter bonds =
                out.csv("bonds.csv", List.of("id", "issuer", "currency", "country", "coupon", "maturity", "amount"));
        TableWriter ratings = out.csv("ratings.csv", List.of("date", "id", "agency", "rating"));
        TableWriter events = out.csv("events.csv", List.of("id", "type", "announced", "effective", "price"));
        for (int i = 0; i < count; i++) {
            LocalDate maturity = LocalDate.of(2028, 7, 15).plusMonths(random.nextInt(300));
            bonds.row(
                    "B" + i,
                    "I" + i / BONDS_TO_AN_ISSUER,
                    "USD",
                    "US",
                    random.nextInt(8, 60) / 8.0,
                    maturity,
                    random.nextLong(8, 30) * 100_000_000);
            ratings.row("2022-01-03", "B" + i, "sp", i % 2 == 0 ? "A" : "BBB");
            if (i % ONE_CALLED_IN == 0) {
                LocalDate announced = LocalDate.of(2024, random.nextInt(1, 12), 5);
                events.row("B" + i, "call", announced, announced.plusDays(20), 101);
            }
        }
    }

    private static void prices(OutputFolder out, double[] bids, Random random) {
        TableWriter prices = out.csv("prices.csv", List.of("date", "id", "bid", "ask"));
        TableWriter rates = out.csv("rates.csv", List.of("date", "name", "rate"));
        for (LocalDate day : BusinessCalendar.of("USGS", List.of())
                .businessDays(LocalDate.of(2023, 12, 20), LocalDate.of(2024, 12, 31))) {
            rates.row(day, "SOFR", 5.3);
            for (int i = 0; i < bids.length; i++) {
                bids[i] += random.nextDouble(-0.2, 0.2);
                long thousandths = Math.round(bids[i] * 1000);
                prices.row(day, "B" + i, thousandths / 1000.0, (thousandths + 250) / 1000.0);
            }
        }
    }
}
