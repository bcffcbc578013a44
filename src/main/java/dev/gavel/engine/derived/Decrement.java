package dev.gavel.engine.derived;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The underlying's daily return, less a yearly fee by calendar day. */
record Decrement(Reference underlying, double fee) implements Recipe {
    @Override
    public List<Reference> references() {
        return List.of(underlying);
    }

    @Override
    public Overlay start(Underlyings underlyings) {
        Underlying held = underlyings.find(underlying);
        return new Overlay() {
            @Override
            public double growth(LocalDate reset, LocalDate day) {
                return held.growth(reset, day) - fee * ChronoUnit.DAYS.between(reset, day) / 365;
            }

            @Override
            public boolean reset(LocalDate day) {
                return true;
            }

            @Override
            public List<Exposure> exposures(LocalDate day) {
                return List.of(new Exposure(held.name(), held.on(day), 1));
            }
        };
    }
}
