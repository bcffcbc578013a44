/** What a reviewer wants to know of a proposal: causes, concerns, statistics, and what comes next. */
@NullMarked
package dev.gavel.engine.review;

import org.jspecify.annotations.NullMarked;
