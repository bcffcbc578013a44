/** Internal to intake: the many ways to spell a number, a date, a rating, a country or an identifier. */
@NullMarked
package dev.gavel.engine.intake.spelling;

import org.jspecify.annotations.NullMarked;
