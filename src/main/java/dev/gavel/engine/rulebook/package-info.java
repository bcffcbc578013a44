/** Loads, guards, evaluates and traces rules. The only package that knows Drools. */
@NullMarked
package dev.gavel.engine.rulebook;

import org.jspecify.annotations.NullMarked;
