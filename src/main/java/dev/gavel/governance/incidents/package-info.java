/** Errors in published levels, and what the recalculation policy makes of them. */
@NullMarked
package dev.gavel.governance.incidents;

import org.jspecify.annotations.NullMarked;
