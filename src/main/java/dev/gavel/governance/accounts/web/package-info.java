/** Sign-in, the security filters, and the pages and API for accounts. */
@NullMarked
package dev.gavel.governance.accounts.web;

import org.jspecify.annotations.NullMarked;
