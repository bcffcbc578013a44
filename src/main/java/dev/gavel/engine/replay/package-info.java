/** Pins a result to the content it came from, so that anyone can work it out again. */
@NullMarked
package dev.gavel.engine.replay;

import org.jspecify.annotations.NullMarked;
