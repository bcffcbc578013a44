package dev.gavel.governance.accounts.web;

import dev.gavel.governance.accounts.Account;
import dev.gavel.governance.accounts.Identities;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserRequest;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.userinfo.OAuth2UserService;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;

/** Turns the person whom an OpenID Connect provider vouches for into one of our accounts. */
@Component
class SingleSignOn implements OAuth2UserService<OidcUserRequest, OidcUser> {
    private final Identities identities;
    private final ObjectProvider<Providers> registrations;
    private final boolean trustEmail;

    SingleSignOn(
            Identities identities,
            ObjectProvider<Providers> registrations,
            @Value("${gavel.oidc.trust-email:false}") boolean trustEmail) {
        this.identities = identities;
        this.registrations = registrations;
        this.trustEmail = trustEmail;
    }

    /** The configured providers' names, by registration id. */
    Map<String, String> providers() {
        return registrations.stream().findAny().map(Providers::names).orElse(Map.of());
    }

    @Override
    public OidcUser loadUser(OidcUserRequest request) {
        OidcUser user = new OidcUserService().loadUser(request);
        boolean verified = Objects.requireNonNullElse(user.getEmailVerified(), trustEmail);
        Account account = identities
                .signIn(
                        String.valueOf(user.getIssuer()),
                        String.valueOf(user.getSubject()),
                        verified ? user.getEmail() : null)
                .orElseThrow(() -> new BadCredentialsException(
                        "No enabled account has your verified e-mail address. Ask an administrator."));
        return new SignedIn(user, account.name());
    }

    private static final class SignedIn extends DefaultOidcUser {
        private static final long serialVersionUID = 1;
        private final String account;

        SignedIn(OidcUser user, String account) {
            super(List.of(), user.getIdToken());
            this.account = account;
        }

        @Override
        public String getName() {
            return account;
        }
    }
}
