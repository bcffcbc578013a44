package dev.gavel.governance.accounts.web;

import dev.gavel.governance.accounts.Account;
import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Profile;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An account as a form or a JSON body gives it. {@code name} and {@code password} count only in a new account. */
record AccountForm(
        @Nullable String name,
        @Nullable String displayName,
        @Nullable String email,
        @Nullable List<Role> roles,
        @Nullable Boolean enabled,
        @Nullable String password,
        @Nullable String why) {

    Profile profile() {
        Set<Role> held = roles == null
                ? Set.of()
                : roles.stream().filter(Objects::nonNull).collect(Collectors.toSet());
        return new Profile(Objects.toString(displayName, ""), email, held, enabled == null || enabled);
    }

    Account create(Actor actor, Accounts accounts) {
        return accounts.create(
                actor, Objects.toString(name, ""), profile(), password == null || password.isEmpty() ? null : password);
    }

    @Override
    public String toString() {
        return "AccountForm[" + name + "]";
    }
}
