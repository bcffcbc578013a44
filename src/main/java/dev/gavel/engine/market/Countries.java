package dev.gavel.engine.market;

import org.jspecify.annotations.Nullable;

/** A bond's countries, as ISO 3166 alpha-2 codes. Null is unknown, or for the guarantor, none. */
public record Countries(
        @Nullable String domicile,
        @Nullable String incorporation,
        @Nullable String risk,
        @Nullable String guarantor) {}
