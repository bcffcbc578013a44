package dev.gavel.governance.accounts.web;

import dev.gavel.governance.accounts.Passwords;
import java.util.List;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.stereotype.Component;

/** Answers the sign-in form. The session keeps only the account's name. */
@Component
class PasswordSignIn implements AuthenticationProvider {
    private final Passwords passwords;

    PasswordSignIn(Passwords passwords) {
        this.passwords = passwords;
    }

    @Override
    public boolean supports(Class<?> kind) {
        return kind == UsernamePasswordAuthenticationToken.class;
    }

    @Override
    public Authentication authenticate(Authentication typed) {
        String address = typed.getDetails() instanceof WebAuthenticationDetails from
                ? from.getRemoteAddress()
                : "an unknown address";
        Passwords.Attempt attempt = passwords.signIn(typed.getName(), String.valueOf(typed.getCredentials()), address);
        if (attempt instanceof Passwords.Accepted accepted) {
            return UsernamePasswordAuthenticationToken.authenticated(
                    accepted.account().name(), null, List.of());
        }
        throw new BadCredentialsException(((Passwords.Rejected) attempt).sentence());
    }
}
