/** The commands. Only serve and its administration start Spring. */
@NullMarked
package dev.gavel.cli;

import org.jspecify.annotations.NullMarked;
