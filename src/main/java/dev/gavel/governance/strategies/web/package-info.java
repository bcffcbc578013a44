/** Pages and API for an index's decisions. */
@NullMarked
package dev.gavel.governance.strategies.web;

import org.jspecify.annotations.NullMarked;
