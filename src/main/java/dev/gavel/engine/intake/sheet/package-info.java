/** Internal to intake: the lines and cells of a file, whatever its format. */
@NullMarked
package dev.gavel.engine.intake.sheet;

import org.jspecify.annotations.NullMarked;
