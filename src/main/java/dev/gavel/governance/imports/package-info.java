/** Takes in users' files as facts, and remembers what was known when. */
@NullMarked
package dev.gavel.governance.imports;

import org.jspecify.annotations.NullMarked;
