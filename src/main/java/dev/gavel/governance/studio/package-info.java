/** Drafts of the rulebook, from the first edit to the committee's vote. */
@NullMarked
package dev.gavel.governance.studio;

import org.jspecify.annotations.NullMarked;
