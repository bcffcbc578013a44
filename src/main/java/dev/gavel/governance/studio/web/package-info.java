/** The rule studio's pages and API. */
@NullMarked
package dev.gavel.governance.studio.web;

import org.jspecify.annotations.NullMarked;
