/** Pages and API of committees, motions, comments and meetings. */
@NullMarked
package dev.gavel.governance.committee.web;

import org.jspecify.annotations.NullMarked;
