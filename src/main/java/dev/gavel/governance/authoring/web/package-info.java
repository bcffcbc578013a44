/** Adding an index, and reading the rules in force, in the console and the API. */
@NullMarked
package dev.gavel.governance.authoring.web;

import org.jspecify.annotations.NullMarked;
