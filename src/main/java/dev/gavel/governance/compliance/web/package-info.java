/** The compliance pages and their API. */
@NullMarked
package dev.gavel.governance.compliance.web;

import org.jspecify.annotations.NullMarked;
