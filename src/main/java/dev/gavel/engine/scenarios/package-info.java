/** Worked examples that an author can read, run against a rulebook. */
@NullMarked
package dev.gavel.engine.scenarios;

import org.jspecify.annotations.NullMarked;
