package dev.gavel.governance.accounts;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The accounts and their roles. A change takes hold at the account's very next request. */
@Service
public class Accounts {
    /** Stands in the log for someone who failed to sign in. */
    static final Actor STRANGER = Actor.of("anonymous");

    private final JdbcClient jdbc;
    private final AuditLog audit;

    Accounts(JdbcClient jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public List<Account> all() {
        return jdbc.sql("select * from account order by name")
                .query(Account::read)
                .list();
    }

    /** The enabled accounts that hold a role. */
    public List<Account> withRole(Role role) {
        return jdbc.sql("select * from account where enabled and ? = any(roles) order by name")
                .param(role.name())
                .query(Account::read)
                .list();
    }

    public Optional<Account> find(String name) {
        return jdbc.sql("select * from account where name = ?")
                .param(name)
                .query(Account::read)
                .optional();
    }

    public Account get(String name) {
        return find(name).orElseThrow(() -> new NotFound("There is no account " + name + "."));
    }

    public boolean none() {
        return !jdbc.sql("select exists (select from account)")
                .query(Boolean.class)
                .single();
    }

    /** Without a password, the account signs in through single sign-on or not at all. */
    @Transactional
    public Account create(Actor actor, String typedName, Profile profile, @Nullable String password) {
        actor.require(Role.ADMINISTRATOR);
        String name = typedName.strip().toLowerCase(Locale.ROOT);
        List<String> problems = new ArrayList<>();
        if (!name.matches("[a-z0-9][a-z0-9._@-]{0,63}")) {
            problems.add(
                    "Account name must be 1 to 64 letters, digits, dots, dashes, underscores or @, starting with a letter or digit.");
        }
        problems.addAll(profile.problems());
        if (password != null) {
            problems.addAll(Passwords.problems(password));
        }
        refuse(problems);
        String hash = password == null ? null : Passwords.hash(password);
        lock();
        if (name.equals(Actor.SYSTEM.name())
                || name.equals(STRANGER.name())
                || find(name).isPresent()) {
            throw new Conflict("Account name " + name + " is taken.");
        }
        requireOwnEmail(name, profile);
        jdbc.sql(
                        "insert into account (name, display_name, email, roles, enabled, password_hash) values (?, ?, ?, ?, ?, ?)")
                .params(Arrays.asList(
                        name, profile.displayName(), profile.email(), profile.roleNames(), profile.enabled(), hash))
                .update();
        audit.record(
                actor,
                entry("account.created", "Created the account " + name + " (" + profile.rolesInWords() + ").", name)
                        .after(profile));
        return get(name);
    }

    @Transactional
    public Account createFirstAdministrator(String name, String displayName, String password) {
        lock();
        if (!none()) {
            throw new Conflict("Gavel already has an administrator. Sign in.");
        }
        return create(Actor.SYSTEM, name, new Profile(displayName, null, Set.of(Role.ADMINISTRATOR), true), password);
    }

    @Transactional
    public Account update(Actor actor, String name, Profile profile, @Nullable String why) {
        actor.require(Role.ADMINISTRATOR);
        refuse(profile.problems());
        lock();
        Profile before = Profile.of(get(name));
        if (before.equals(profile)) {
            return get(name);
        }
        requireOwnEmail(name, profile);
        // A new address may be a new person, so it frees the single sign-on identity.
        jdbc.sql("""
                update account set identity = case when email = :email then identity end,
                    display_name = :display, email = :email, roles = :roles, enabled = :enabled
                where name = :name""")
                .param("email", profile.email(), java.sql.Types.VARCHAR)
                .params(Map.of(
                        "display",
                        profile.displayName(),
                        "roles",
                        profile.roleNames(),
                        "enabled",
                        profile.enabled(),
                        "name",
                        name))
                .update();
        if (before.roles().contains(Role.ADMINISTRATOR)
                && withRole(Role.ADMINISTRATOR).isEmpty()) {
            throw new Conflict(name + " is the last administrator. Give the role to someone else first.");
        }
        if (!profile.enabled()) {
            endSessions(name);
        }
        audit.record(
                actor,
                change(name, before, profile).before(before).after(profile).why(why));
        return get(name);
    }

    void endSessions(String name) {
        jdbc.sql("delete from spring_session where principal_name = ?")
                .param(name)
                .update();
    }

    static AuditEntry entry(String kind, String sentence, String name) {
        return AuditEntry.of(kind, sentence).link("/accounts/" + name);
    }

    static void refuse(List<String> problems) {
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }

    private static AuditEntry change(String name, Profile before, Profile after) {
        if (!before.roles().equals(after.roles())) {
            return entry(
                    "account.roles-changed",
                    "Changed the roles of " + name + " from " + before.rolesInWords() + " to " + after.rolesInWords()
                            + ".",
                    name);
        } else if (before.enabled() != after.enabled()) {
            return after.enabled()
                    ? entry("account.enabled", "Enabled the account " + name + ".", name)
                    : entry("account.disabled", "Disabled the account " + name + ".", name);
        }
        return entry("account.changed", "Changed the details of " + name + ".", name);
    }

    private void requireOwnEmail(String name, Profile profile) {
        if (profile.email() != null
                && jdbc.sql("select exists (select from account where lower(email) = lower(?) and name <> ?)")
                        .params(profile.email(), name)
                        .query(Boolean.class)
                        .single()) {
            throw new Conflict("E-mail " + profile.email() + " belongs to another account.");
        }
    }

    // One change at a time, or two administrators could each remove the other.
    private void lock() {
        Sql.lock(jdbc, "accounts", "");
    }
}
