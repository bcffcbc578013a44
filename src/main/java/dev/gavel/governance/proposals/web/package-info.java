/** The pages and the API of proposals, overrides and the watchlist. */
@NullMarked
package dev.gavel.governance.proposals.web;

import org.jspecify.annotations.NullMarked;
