/** The pages and API of imports and bonds. */
@NullMarked
package dev.gavel.governance.imports.web;

import org.jspecify.annotations.NullMarked;
