/** A change to a rulebook: what differs, whether it is sound, what approval it needs, and what it does to an index. */
@NullMarked
package dev.gavel.engine.drafting;

import org.jspecify.annotations.NullMarked;
