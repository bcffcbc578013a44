/** Named accounts, their roles, passwords and API tokens. */
@NullMarked
package dev.gavel.governance.accounts;

import org.jspecify.annotations.NullMarked;
