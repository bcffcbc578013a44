/** The pages and API of indices and holds. */
@NullMarked
package dev.gavel.governance.publishing.web;

import org.jspecify.annotations.NullMarked;
