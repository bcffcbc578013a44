/** A proposal's lines: stored by COPY, and searched, filtered and sorted in memory. */
@NullMarked
package dev.gavel.governance.proposals.lines;

import org.jspecify.annotations.NullMarked;
