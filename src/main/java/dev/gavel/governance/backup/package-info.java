/** A whole installation in one file, and back. It runs beside the service, not in it. */
@NullMarked
package dev.gavel.governance.backup;

import org.jspecify.annotations.NullMarked;
