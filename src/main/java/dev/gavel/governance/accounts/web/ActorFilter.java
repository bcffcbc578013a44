package dev.gavel.governance.accounts.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.governance.accounts.Account;
import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Tokens;
import dev.gavel.governance.platform.web.Access;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds who is asking, by token or by session, and reads their roles afresh. */
final class ActorFilter extends OncePerRequestFilter {
    private final Accounts accounts;
    private final Tokens tokens;

    ActorFilter(Accounts accounts, Tokens tokens) {
        this.accounts = accounts;
        this.tokens = tokens;
    }

    static boolean hasBearer(HttpServletRequest request) {
        return credentials(request, "Bearer ") != null;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<Account> account = identify(request);
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        if (account.isPresent()) {
            request.setAttribute(Access.ACTOR, account.get().actor());
            context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                    account.get().name(), null, List.of()));
        } else if (hasBearer(request) || isUnanswerable(request)) {
            SecurityConfiguration.askToSignIn(request, response);
            return;
        }
        SecurityContextHolder.setContext(context);
        chain.doFilter(request, response);
    }

    /** A stranger's change is turned away here, before the CSRF check would read a whole upload to look for its token. */
    private static boolean isUnanswerable(HttpServletRequest request) {
        boolean reads = List.of("GET", "HEAD").contains(request.getMethod());
        boolean signsIn = List.of("/login", "/setup").contains(request.getRequestURI())
                && !String.valueOf(request.getContentType())
                        .toLowerCase(Locale.ROOT)
                        .startsWith("multipart/");
        return !reads && !signsIn;
    }

    private Optional<Account> identify(HttpServletRequest request) {
        String bearer = credentials(request, "Bearer ");
        if (bearer != null) {
            return tokens.owner(bearer);
        }
        Authentication session = SecurityContextHolder.getContext().getAuthentication();
        if (session != null) {
            return accounts.find(session.getName()).filter(Account::enabled);
        }
        // Feed readers and calendars know only Basic. Browsers resend it unasked, so it may only read.
        String basic = credentials(request, "Basic ");
        return basic != null && request.getMethod().equals("GET") ? tokens.owner(passwordIn(basic)) : Optional.empty();
    }

    private static String passwordIn(String basic) {
        try {
            String pair = new String(Base64.getDecoder().decode(basic), UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }

    private static @Nullable String credentials(HttpServletRequest request, String scheme) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, scheme, 0, scheme.length())
                ? header.substring(scheme.length()).strip()
                : null;
    }
}
