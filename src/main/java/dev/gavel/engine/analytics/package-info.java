/** Calendars and bond arithmetic. Prices, coupons and accrued interest are per 100 of par; rates and yields are in percent. */
@NullMarked
package dev.gavel.engine.analytics;

import org.jspecify.annotations.NullMarked;
