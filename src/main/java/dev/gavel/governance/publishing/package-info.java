/** Daily levels and files: calculated, screened, published and, when a decision says so, published again. */
@NullMarked
package dev.gavel.governance.publishing;

import org.jspecify.annotations.NullMarked;
