package dev.gavel.engine.levels;

import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;

/** Receives a calculation's by-products as they arise, so that years of constituents never sit in memory. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** Sheets cost far more than levels, so they are made only for the days that are asked for. */
    default boolean wantsSheets(LocalDate day) {
        return false;
    }

    /** Whether to describe the composition that takes effect after a day's close. */
    default boolean wantsComponents(LocalDate day) {
        return wantsSheets(day);
    }

    /** A rebalance that the rules made on the way, as something that writes its proposal.csv. */
    default void proposal(LocalDate effective, Consumer<OutputStream> file) {}

    /** The price to use in place of a suspect one. A price may be asked about more than once. */
    default Optional<Double> hold(MarketPrice price) {
        return Optional.empty();
    }

    default void sheet(Sheet sheet) {}

    default void note(Note note) {}

    default void closed(LocalDate day) {}
}
