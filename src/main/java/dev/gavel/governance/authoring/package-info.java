/** The rulebook in force on each day, made of effective-dated versions of its files. */
@NullMarked
package dev.gavel.governance.authoring;

import org.jspecify.annotations.NullMarked;
