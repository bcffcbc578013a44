/** Pages and API of announcements and their e-mail. */
@NullMarked
package dev.gavel.governance.notices.web;

import org.jspecify.annotations.NullMarked;
