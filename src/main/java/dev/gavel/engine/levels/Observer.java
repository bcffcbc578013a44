package dev.gavel.engine.levels;

import java.time.LocalDate;

/** Receives a calculation's by-products as they arise, so that years of constituents never sit in memory. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** Sheets cost far more than levels, so they are made only for the days that are asked for. */
    default boolean wantsSheets(LocalDate day) {
        return false;
    }

    default void sheet(Sheet sheet) {}

    default void note(Note note) {}

    default void closed(LocalDate day) {}
}
