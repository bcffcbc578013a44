/** What every part of the service stands on: who is acting, stored content, jobs, paging and the clock. */
@NullMarked
package dev.gavel.governance.platform;

import org.jspecify.annotations.NullMarked;
