package dev.gavel.governance.accounts;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an administrator says of an account. */
public record Profile(String displayName, @Nullable String email, Set<Role> roles, boolean enabled) {
    public Profile {
        displayName = displayName.strip();
        email = email == null || email.isBlank() ? null : email.strip();
        roles = new Actor("", roles).roles();
    }

    static Profile of(Account account) {
        return new Profile(account.displayName(), account.email(), account.roles(), account.enabled());
    }

    List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (!displayName.matches("\\P{Cc}{1,100}")) {
            problems.add("Full name must be one line of 1 to 100 characters.");
        }
        if (email != null && (email.length() > 254 || !email.matches("[^\\s\\p{Cc}@<>,;\"]+@[^\\s\\p{Cc}@<>,;\"]+"))) {
            problems.add("E-mail must be one address, as in name@example.com.");
        }
        return problems;
    }

    String[] roleNames() {
        return roles.stream().map(Role::name).toArray(String[]::new);
    }

    String rolesInWords() {
        return roles.isEmpty() ? "no role" : roles.stream().map(Role::label).collect(Collectors.joining(", "));
    }
}
