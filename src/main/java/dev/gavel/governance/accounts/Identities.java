package dev.gavel.governance.accounts;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Matches a single sign-on identity to an account. The provider says who someone is; only an administrator says what
 * they may do, so nobody gets an account by signing in.
 */
@Service
public class Identities {
    private final JdbcClient jdbc;
    private final Passwords passwords;
    private final AuditLog audit;

    Identities(JdbcClient jdbc, Passwords passwords, AuditLog audit) {
        this.jdbc = jdbc;
        this.passwords = passwords;
        this.audit = audit;
    }

    /** The first sign-in goes by verified address and fixes the subject, because an address can pass to someone else. */
    @Transactional
    public Optional<Account> signIn(String issuer, String subject, @Nullable String verifiedEmail) {
        String identity = issuer + " " + subject;
        if (verifiedEmail != null) {
            jdbc.sql("""
                    update account set identity = :identity
                    where lower(email) = lower(:email) and identity is null and enabled
                        and not exists (select from account where identity = :identity)""")
                    .params(Map.of("identity", identity, "email", verifiedEmail))
                    .update();
        }
        Optional<Account> account = jdbc.sql("select * from account where identity = ? and enabled")
                .param(identity)
                .query(Account::read)
                .optional();
        account.ifPresentOrElse(
                known -> passwords.signedIn(known, "through " + issuer + " as " + subject),
                () -> audit.record(
                        Accounts.STRANGER,
                        AuditEntry.of(
                                "sign-in.refused",
                                "Came through " + issuer + " as " + subject + ", who has no enabled account.")));
        return account;
    }
}
