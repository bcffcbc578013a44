/** Writes tables as CSV files and workbooks that are safe to open in a spreadsheet. */
@NullMarked
package dev.gavel.engine.tabular;

import org.jspecify.annotations.NullMarked;
