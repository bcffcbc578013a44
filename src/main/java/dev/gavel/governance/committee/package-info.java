/** Committees, and the one way in which they decide: a motion about content with a known hash. */
@NullMarked
package dev.gavel.governance.committee;

import org.jspecify.annotations.NullMarked;
