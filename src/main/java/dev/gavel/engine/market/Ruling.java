package dev.gavel.engine.market;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An override that a committee has carried: one row of overrides.csv.
 *
 * @param index an index code; empty for every index
 * @param until the last day it stands; null for no end
 * @param reference where the decision is recorded, in words for the proposal's explanation
 */
public record Ruling(
        String index,
        Kind kind,
        String subject,
        String value,
        LocalDate from,
        @Nullable LocalDate until,
        String reference) {

    /** The subject is a bond's id unless stated. */
    public enum Kind implements Coded {
        /** A member stays, whatever the rules say. */
        KEEP,
        /** A member leaves at the rebalance. */
        REMOVE,
        /** A bond is not added. */
        BLOCK,
        /** The value is the par to hold. */
        SET_PAR,
        /** The value is the price per 100 of par, zero too, at which the bond is carried until it leaves. */
        SET_PRICE,
        /** The value is {@code column=value}, a column of bonds.csv. */
        RECLASSIFY_BOND,
        /** The subject is a country, and the value {@code developed} or {@code emerging}. */
        RECLASSIFY_COUNTRY,
        /** The subject is the scheduled rebalance date, and the value the new one. */
        MOVE_REBALANCE,
        /** The bond leaves after the close of the first day, at the price in the value or else at its bid. */
        REMOVE_NOW
    }

    public boolean standsOn(LocalDate day) {
        return !from.isAfter(day) && (until == null || !until.isBefore(day));
    }
}
