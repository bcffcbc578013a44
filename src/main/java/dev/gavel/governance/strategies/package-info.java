/** What committees decide for futures, derived and options indices: reweightings, rolls, closures and zero closes. */
@NullMarked
package dev.gavel.governance.strategies;

import org.jspecify.annotations.NullMarked;
