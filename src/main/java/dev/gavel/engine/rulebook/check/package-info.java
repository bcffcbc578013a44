/** Finds bad cells, gaps, overlaps and unreachable rows before a table is used. */
@NullMarked
package dev.gavel.engine.rulebook.check;

import org.jspecify.annotations.NullMarked;
