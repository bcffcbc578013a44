/** What awaits each person, and the calendar of every index. */
@NullMarked
package dev.gavel.governance.home;

import org.jspecify.annotations.NullMarked;
