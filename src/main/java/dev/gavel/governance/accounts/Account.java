package dev.gavel.governance.accounts;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A person or a program that may sign in. */
public record Account(
        String name,
        String displayName,
        @Nullable String email,
        Set<Role> roles,
        boolean enabled,
        boolean hasPassword,
        @Nullable Instant signedInAt) {

    public Actor actor() {
        return new Actor(name, roles);
    }

    static Account read(ResultSet row, int n) throws SQLException {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        Sql.texts(row, "roles").forEach(role -> roles.add(Role.valueOf(role)));
        return new Account(
                row.getString("name"),
                row.getString("display_name"),
                row.getString("email"),
                Collections.unmodifiableSet(roles),
                row.getBoolean("enabled"),
                row.getString("password_hash") != null,
                Sql.instantOrNull(row, "signed_in_at"));
    }
}
