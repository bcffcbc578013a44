/** Plain Java that turns pinned inputs into results: no Spring, no database, no clock. */
@NullMarked
package dev.gavel.engine;

import org.jspecify.annotations.NullMarked;
