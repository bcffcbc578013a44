/** The home page, the calendar and their API. */
@NullMarked
package dev.gavel.governance.home.web;

import org.jspecify.annotations.NullMarked;
