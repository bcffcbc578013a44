/** What is announced: the announcements page, its Atom feed, and e-mail. */
@NullMarked
package dev.gavel.governance.notices;

import org.jspecify.annotations.NullMarked;
