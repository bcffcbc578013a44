/** Option prices and Greeks, and indices that hold options. */
@NullMarked
package dev.gavel.engine.options;

import org.jspecify.annotations.NullMarked;
