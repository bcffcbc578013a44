/** What every family of indices calculates: levels, notes and daily sheets. */
@NullMarked
package dev.gavel.engine.levels;

import org.jspecify.annotations.NullMarked;
