/** Commodity and financial futures indices: rolls, weighting schemes and reweightings. */
@NullMarked
package dev.gavel.engine.futures;

import org.jspecify.annotations.NullMarked;
