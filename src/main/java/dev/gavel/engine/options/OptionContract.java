package dev.gavel.engine.options;

import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;

record OptionContract(OptionType type, LocalDate expiry, double strike) {
    @Override
    public String toString() {
        return "%s %s %s".formatted(expiry, Cells.number(strike), type.code());
    }
}
