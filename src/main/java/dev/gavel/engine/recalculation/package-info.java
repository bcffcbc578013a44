/** Applies the recalculation policy to an error. */
@NullMarked
package dev.gavel.engine.recalculation;

import org.jspecify.annotations.NullMarked;
