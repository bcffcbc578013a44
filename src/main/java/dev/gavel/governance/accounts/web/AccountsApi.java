package dev.gavel.governance.accounts.web;

import dev.gavel.governance.accounts.Account;
import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Passwords;
import dev.gavel.governance.accounts.Tokens;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Allowed(Role.ADMINISTRATOR)
class AccountsApi {
    private final Accounts accounts;
    private final Passwords passwords;
    private final Tokens tokens;

    AccountsApi(Accounts accounts, Passwords passwords, Tokens tokens) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
    }

    /** {@code current} is needed only to change one's own. */
    record NewPassword(@Nullable String current, @Nullable String password) {}

    record NewToken(@Nullable String label, @Nullable LocalDate expiresOn) {}

    @GetMapping("/accounts")
    @Allowed({Role.ADMINISTRATOR, Role.COMPLIANCE})
    Paged<Account> listAccounts(Paging paging) {
        return paging.slice(accounts.all());
    }

    @PostMapping("/accounts")
    @ResponseStatus(HttpStatus.CREATED)
    Account createAccount(Actor actor, @RequestBody AccountForm form) {
        return form.create(actor, accounts);
    }

    @GetMapping("/accounts/{name}")
    @Allowed({Role.ADMINISTRATOR, Role.COMPLIANCE})
    Account getAccount(@PathVariable String name) {
        return accounts.get(name);
    }

    @PutMapping("/accounts/{name}")
    Account replaceAccount(Actor actor, @PathVariable String name, @RequestBody AccountForm form) {
        return accounts.update(actor, name, form.profile(), form.why());
    }

    @PutMapping("/accounts/{name}/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void resetPassword(Actor actor, @PathVariable String name, @RequestBody NewPassword body) {
        passwords.reset(actor, name, Objects.toString(body.password(), ""));
    }

    @GetMapping("/accounts/{name}/tokens")
    @Allowed({Role.ADMINISTRATOR, Role.COMPLIANCE})
    Paged<Tokens.Token> listTokensOfAccount(Actor actor, @PathVariable String name, Paging paging) {
        return paging.slice(tokens.of(actor, accounts.get(name).name()));
    }

    @GetMapping("/profile")
    @Allowed
    Account getOwnAccount(Actor actor) {
        return accounts.get(actor.name());
    }

    @PutMapping("/profile/password")
    @Allowed
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void changeOwnPassword(Actor actor, @RequestBody NewPassword body, HttpServletRequest request) {
        passwords.change(
                actor,
                Objects.toString(body.current(), ""),
                Objects.toString(body.password(), ""),
                request.getRemoteAddr());
    }

    @GetMapping("/tokens")
    @Allowed
    Paged<Tokens.Token> listOwnTokens(Actor actor, Paging paging) {
        return paging.slice(tokens.of(actor, actor.name()));
    }

    @PostMapping("/tokens")
    @Allowed
    @ResponseStatus(HttpStatus.CREATED)
    Tokens.IssuedToken issueToken(Actor actor, @RequestBody NewToken body) {
        return tokens.issue(actor, Objects.toString(body.label(), ""), body.expiresOn());
    }

    @DeleteMapping("/tokens/{id}")
    @Allowed
    Tokens.Token revokeToken(Actor actor, @PathVariable long id) {
        return tokens.revoke(actor, id);
    }
}
