/** The service: Spring and PostgreSQL around the engine. */
@NullMarked
package dev.gavel.governance;

import org.jspecify.annotations.NullMarked;
