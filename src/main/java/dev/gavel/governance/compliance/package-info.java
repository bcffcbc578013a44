/** What compliance asks of the whole service: exports, decision records and how things stood. */
@NullMarked
package dev.gavel.governance.compliance;

import org.jspecify.annotations.NullMarked;
