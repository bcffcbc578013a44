/** Users' files into market facts, with every problem found. */
@NullMarked
package dev.gavel.engine.intake;

import org.jspecify.annotations.NullMarked;
