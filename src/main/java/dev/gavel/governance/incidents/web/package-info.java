/** The pages and API of incidents. */
@NullMarked
package dev.gavel.governance.incidents.web;

import org.jspecify.annotations.NullMarked;
