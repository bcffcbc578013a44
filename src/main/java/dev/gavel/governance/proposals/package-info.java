/** A rebalance from its first preview until it takes effect, and the committee's overrides. */
@NullMarked
package dev.gavel.governance.proposals;

import org.jspecify.annotations.NullMarked;
