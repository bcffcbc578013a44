package dev.gavel.engine.intake.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;

/** A number that the JDK can read has the JDK's value, and any other keeps the digits that it was written with. */
public final class NumberFuzzer {
    private NumberFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        BigDecimal price = Numbers.thirtySeconds(text);
        if (price != null) {
            assertThat(price.doubleValue() * 256 % 1).as(text).isZero();
        }
        for (DecimalMark mark : DecimalMark.values()) {
            Numbers.Quantity read = Numbers.quantity(text, mark);
            if (read != null && mark == DecimalMark.POINT && text.matches("[-+]?\\d*\\.?\\d*([eE][-+]?\\d+)?")) {
                assertThat(read.value()).as(text).isEqualByComparingTo(new BigDecimal(text));
            } else if (read != null && text.matches("[-+()\\d.,' %$]+")) {
                assertThat(read.value().unscaledValue().abs())
                        .as(text)
                        .isEqualTo(new java.math.BigInteger(text.replaceAll("\\D", "")));
            }
        }
    }
}
