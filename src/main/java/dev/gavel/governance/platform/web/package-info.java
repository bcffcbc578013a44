/** What every page and API route shares: access, errors, formats, charts and downloads. */
@NullMarked
package dev.gavel.governance.platform.web;

import org.jspecify.annotations.NullMarked;
