package dev.gavel.engine.market;

import java.time.LocalDate;

/** The days whose bond prices a calculation needs. Of earlier ones only the latest are kept, so history costs no memory. */
public record PriceWindow(LocalDate from, LocalDate to) {
    public static final PriceWindow ALL = new PriceWindow(LocalDate.MIN, LocalDate.MAX);
}
