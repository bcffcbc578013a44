/** The daily levels, statistics and constituent files of a bond index. */
@NullMarked
package dev.gavel.engine.bondindex;

import org.jspecify.annotations.NullMarked;
