package dev.gavel.governance.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** API tokens. A token acts as its account, and only its SHA-256 is kept: it is too long to guess. */
@Service
public class Tokens {
    private final JdbcClient jdbc;
    private final AuditLog audit;
    private final Clock clock;

    Tokens(JdbcClient jdbc, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
    }

    /** A token's description. It works through the day on which it expires. */
    public record Token(
            long id,
            String account,
            String label,
            Instant createdAt,
            @Nullable LocalDate expiresOn,
            boolean revoked) {}

    /** A new token with its secret, which is never shown again. */
    public record IssuedToken(long id, String secret) {}

    /** People make only their own tokens, so that nobody can act in another's name. */
    @Transactional
    public IssuedToken issue(Actor actor, String label, @Nullable LocalDate expiresOn) {
        List<String> problems = new ArrayList<>();
        if (!label.strip().matches("\\P{Cc}{1,100}")) {
            problems.add("Label must be one line of 1 to 100 characters.");
        }
        if (expiresOn != null && (expiresOn.isBefore(LocalDate.now(clock)) || expiresOn.getYear() > 9999)) {
            problems.add("Expires on must be today or a later day.");
        }
        Accounts.refuse(problems);
        String secret = "gavel_" + Home.randomSecret(24);
        long id = jdbc.sql(
                        "insert into api_token (account, label, hash, created_at, expires_on) values (?, ?, ?, ?, ?) returning id")
                .params(Arrays.asList(actor.name(), label.strip(), hash(secret), Sql.at(clock.instant()), expiresOn))
                .query(Long.class)
                .single();
        audit.record(
                actor,
                Accounts.entry("token.issued", "Made API token " + id + ", \"" + label.strip() + "\".", actor.name()));
        return new IssuedToken(id, secret);
    }

    public List<Token> of(Actor actor, String account) {
        if (!actor.name().equals(account)) {
            actor.require(Role.ADMINISTRATOR, Role.COMPLIANCE);
        }
        return jdbc.sql("select * from api_token where account = ? order by id desc")
                .param(account)
                .query(Tokens::read)
                .list();
    }

    /** Revokes the actor's own token, or anyone's for an administrator. */
    @Transactional
    public Token revoke(Actor actor, long id) {
        Token token = jdbc.sql(
                        "update api_token set revoked = true where id = ? and not revoked and (account = ? or ?) returning *")
                .params(id, actor.name(), actor.has(Role.ADMINISTRATOR))
                .query(Tokens::read)
                .optional()
                .orElseThrow(() -> new NotFound("You have no live token " + id + "."));
        audit.record(
                actor,
                Accounts.entry(
                        "token.revoked", "Revoked API token " + id + " of " + token.account() + ".", token.account()));
        return token;
    }

    /** The enabled account whose live token this is. */
    public Optional<Account> owner(String secret) {
        return jdbc.sql("""
                select a.* from api_token t join account a on a.name = t.account
                where t.hash = ? and a.enabled and not t.revoked and (t.expires_on is null or t.expires_on >= ?)""")
                .params(hash(secret), LocalDate.now(clock))
                .query(Account::read)
                .optional();
    }

    private static String hash(String secret) {
        return Sha256.of(secret.getBytes(UTF_8));
    }

    private static Token read(ResultSet row, int n) throws SQLException {
        return new Token(
                row.getLong("id"),
                row.getString("account"),
                row.getString("label"),
                Sql.instant(row, "created_at"),
                row.getObject("expires_on", LocalDate.class),
                row.getBoolean("revoked"));
    }
}
