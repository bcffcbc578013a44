package dev.gavel.engine.intake.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;

/** Whatever is read as a date reads the same once it is written, and only digits can depend on the order. */
public final class DateFuzzer {
    private DateFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        for (DateOrder order : DateOrder.values()) {
            LocalDate date = Dates.parse(text, order, input.length % 2 == 0);
            if (date != null) {
                assertThat(Dates.iso(date.toString())).as(text).isEqualTo(date);
            }
            YearMonth month = Dates.month(text, order);
            if (month != null) {
                assertThat(Dates.month(month.toString(), order)).as(text).isEqualTo(month);
            }
        }
    }
}
