/** What DRL rules can match. Rule files name these types, so they are part of the rulebook's format. */
@NullMarked
package dev.gavel.engine.rebalance.subjects;

import org.jspecify.annotations.NullMarked;
