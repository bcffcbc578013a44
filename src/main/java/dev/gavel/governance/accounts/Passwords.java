package dev.gavel.governance.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.Sha256;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Passwords, kept as bcrypt hashes, and the growing wait that follows repeated wrong ones. */
@Service
public class Passwords {
    private static final int SHORTEST = 12;
    private static final int MOST_BYTES = 72; // bcrypt reads no further
    private static final int FREE_ATTEMPTS = 5;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(15);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
    private static final PasswordEncoder BCRYPT = new BCryptPasswordEncoder();
    // Checked when there is no real hash, so that an unknown name takes as long as a known one.
    private static final String DECOY = "$2a$10$" + ".".repeat(53);

    private final JdbcClient jdbc;
    private final Accounts accounts;
    private final AuditLog audit;
    private final Clock clock;

    Passwords(JdbcClient jdbc, Accounts accounts, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.audit = audit;
        this.clock = clock;
    }

    public sealed interface Attempt {}

    public record Accepted(Account account) implements Attempt {}

    public record Rejected(String sentence) implements Attempt {}

    private record Failures(int count, Instant retryAt) {}

    @Transactional
    public Attempt signIn(String typedName, String password, String address) {
        Attempt attempt = attempt(typedName.strip().toLowerCase(Locale.ROOT).replace("\0", "?"), password, address);
        if (attempt instanceof Accepted accepted) {
            signedIn(accepted.account(), "with a password from " + address);
        }
        return attempt;
    }

    /** Changes the actor's own password and ends their sessions. A wrong current one counts as a failed sign-in. */
    @Transactional(noRollbackFor = BadInput.class)
    public void change(Actor actor, String current, String password, String address) {
        Accounts.refuse(problems(password));
        if (attempt(actor.name(), current, address) instanceof Rejected) {
            throw new BadInput("Current password is wrong, or has been wrong too often just now.");
        }
        store(actor.name(), password);
        audit.record(actor, Accounts.entry("account.password-changed", "Changed their own password.", actor.name()));
    }

    /** Sets anyone's password, ends their sessions and lifts any wait. */
    @Transactional
    public void reset(Actor actor, String name, String password) {
        actor.require(Role.ADMINISTRATOR);
        Accounts.refuse(problems(password));
        forgive(accounts.get(name).name());
        store(name, password);
        audit.record(actor, Accounts.entry("account.password-reset", "Set a new password for " + name + ".", name));
    }

    /** For the operator, who has the database anyway: sets a random password and returns it. */
    @Transactional
    public String recover(String name) {
        if (accounts.find(name).isEmpty()) {
            throw new BadInput("There is no account " + name + ".");
        }
        String password = Home.randomSecret(10);
        reset(Actor.SYSTEM, name, password);
        return password;
    }

    void signedIn(Account account, String how) {
        jdbc.sql("update account set signed_in_at = ? where name = ?")
                .params(Sql.at(clock.instant()), account.name())
                .update();
        audit.record(account.actor(), AuditEntry.of("sign-in.accepted", "Signed in " + how + "."));
    }

    static List<String> problems(String password) {
        if (password.length() < SHORTEST) {
            return List.of("Password must have at least " + SHORTEST + " characters.");
        }
        return fits(password) ? List.of() : List.of("Password must have at most " + MOST_BYTES + " bytes.");
    }

    static String hash(String password) {
        return requireNonNull(BCRYPT.encode(password));
    }

    private Attempt attempt(String name, String password, String address) {
        Failures failures = lockFailures(name);
        Duration wait = Duration.between(clock.instant(), failures.retryAt());
        if (failures.count() >= FREE_ATTEMPTS && !wait.isNegative()) {
            return new Rejected("Too many wrong passwords. Try again in " + (wait.toSeconds() + 1) + " seconds.");
        }
        Optional<Account> account = accounts.find(name);
        if (matches(name, password) && account.isPresent() && account.get().enabled()) {
            forgive(name);
            return new Accepted(account.get());
        }
        // A day without a failure wipes the slate.
        int count = wait.negated().toDays() > 0 ? 1 : failures.count() + 1;
        jdbc.sql("update failed_sign_in set failures = ?, retry_at = ? where name_hash = ?")
                .params(count, Sql.at(clock.instant().plus(waitAfter(count))), key(name))
                .update();
        // An unknown name may be a password in the wrong field, and the log holds no secret.
        String whom = account.map(Account::name).orElse("an unknown account");
        audit.record(
                Accounts.STRANGER,
                AuditEntry.of("sign-in.refused", "Failed to sign in as " + whom + " from " + address + "."));
        return new Rejected("The account name or the password is wrong.");
    }

    private static Duration waitAfter(int failures) {
        if (failures < FREE_ATTEMPTS) {
            return Duration.ZERO;
        }
        Duration doubled = FIRST_WAIT.multipliedBy(1L << Math.min(failures - FREE_ATTEMPTS, 10));
        return doubled.compareTo(LONGEST_WAIT) < 0 ? doubled : LONGEST_WAIT;
    }

    /** Holds the name's row, so that guesses sent together, to any node, are counted one by one. */
    private Failures lockFailures(String name) {
        return jdbc.sql("""
                insert into failed_sign_in values (?, 0, ?)
                on conflict (name_hash) do update set failures = failed_sign_in.failures returning *""")
                .params(key(name), Sql.at(clock.instant()))
                .query((row, n) -> new Failures(row.getInt("failures"), Sql.instant(row, "retry_at")))
                .single();
    }

    private boolean matches(String name, String password) {
        Optional<String> hash = jdbc.sql(
                        "select password_hash from account where name = ? and password_hash is not null")
                .param(name)
                .query(String.class)
                .optional();
        return fits(password) && BCRYPT.matches(password, hash.orElse(DECOY)) && hash.isPresent();
    }

    private void store(String name, String password) {
        jdbc.sql("update account set password_hash = ? where name = ?")
                .params(hash(password), name)
                .update();
        accounts.endSessions(name);
    }

    private void forgive(String name) {
        jdbc.sql("delete from failed_sign_in where name_hash = ?")
                .param(key(name))
                .update();
    }

    private static boolean fits(String password) {
        return password.getBytes(UTF_8).length <= MOST_BYTES;
    }

    private static String key(String name) {
        return Sha256.of(name.getBytes(UTF_8));
    }
}
