/** DMN as text: its tables to read and edit, and what their cells may say. Nothing here runs a rule. */
@NullMarked
package dev.gavel.engine.rulebook.dmn;

import org.jspecify.annotations.NullMarked;
