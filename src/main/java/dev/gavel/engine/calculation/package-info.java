/** One way to calculate, publish and replay an index of any family. */
@NullMarked
package dev.gavel.engine.calculation;

import org.jspecify.annotations.NullMarked;
