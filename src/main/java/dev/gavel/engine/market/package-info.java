/** Bonds, ratings, events, prices and calendars, as of a date. */
@NullMarked
package dev.gavel.engine.market;

import org.jspecify.annotations.NullMarked;
