/** Indices built on other indices: leveraged, weighted, risk control, decrement and currency versions. */
@NullMarked
package dev.gavel.engine.derived;

import org.jspecify.annotations.NullMarked;
