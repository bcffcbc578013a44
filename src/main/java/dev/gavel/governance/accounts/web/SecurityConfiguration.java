package dev.gavel.governance.accounts.web;

import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Tokens;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;

/** Lets nobody past without signing in. Which role may do what is said on each handler. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    /** The session attribute that tells the sign-in page why it is shown again. */
    static final String REFUSAL = "signInRefusal";

    private static final Logger LOG = LoggerFactory.getLogger(SecurityConfiguration.class);

    // Bootstrap draws the arrows of selects and the ticks of checkboxes with data: images.
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
                    + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /** Without it, one of two requests that add the same thing to a session at once would fail. */
    @Bean
    PostgreSqlJdbcIndexedSessionRepositoryCustomizer sessionUpserts() {
        return new PostgreSqlJdbcIndexedSessionRepositoryCustomizer();
    }

    /** Styles and scripts need no session, and so no database. */
    @Bean
    @Order(1)
    SecurityFilterChain assets(HttpSecurity http) {
        return http.securityMatcher("/css/**", "/js/**", "/webjars/**", "/favicon.svg", "/favicon.ico")
                .securityContext(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(POLICY)))
                .build();
    }

    @Bean
    @Order(2)
    @SuppressWarnings("NullAway") // The request cache documents null as "add no parameter", but does not declare it.
    SecurityFilterChain console(
            HttpSecurity http,
            Accounts accounts,
            Tokens tokens,
            SingleSignOn singleSignOn,
            ObjectProvider<ClientRegistrationRepository> providers) {
        if (providers.getIfAvailable() != null) {
            http.oauth2Login(login -> login.loginPage("/login")
                    .userInfoEndpoint(
                            endpoint -> endpoint.oidcUserService(singleSignOn).userService(plain -> {
                                // Spring would take a plain OAuth 2 provider's user name for the name of an account.
                                throw new BadCredentialsException("Single sign-on needs the openid scope.");
                            }))
                    .failureHandler(SecurityConfiguration::showRefusal)
                    .withObjectPostProcessor(new ShowsRefusal()));
        }
        HttpSessionRequestCache wantedPage = new HttpSessionRequestCache();
        wantedPage.setMatchingRequestParameterName(null);
        wantedPage.setRequestMatcher(request -> request.getMethod().equals("GET")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE));
        return http.authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/login", "/setup", "/actuator/health", "/actuator/health/*")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .addFilterBefore(new ActorFilter(accounts, tokens), CsrfFilter.class)
                .csrf(csrf -> csrf.ignoringRequestMatchers(ActorFilter::hasBearer))
                .formLogin(login -> login.loginPage("/login").failureHandler(SecurityConfiguration::showRefusal))
                .logout(logout -> logout.logoutSuccessUrl("/login"))
                .requestCache(cache -> cache.requestCache(wantedPage))
                .exceptionHandling(failures ->
                        failures.authenticationEntryPoint((request, response, e) -> askToSignIn(request, response)))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .build();
    }

    static void askToSignIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean feed = request.getRequestURI().matches(".*\\.(atom|ics)");
        if (feed || ActorFilter.hasBearer(request) || request.getRequestURI().matches("/(api|v3|actuator)(/.*)?")) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, (feed ? "Basic" : "Bearer") + " realm=\"Gavel\"");
            response.sendError(HttpStatus.UNAUTHORIZED.value());
        } else {
            response.sendRedirect("/login");
        }
    }

    private static void showRefusal(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException refusal)
            throws IOException {
        String sentence = refusal.getMessage();
        if (!(refusal instanceof BadCredentialsException)) {
            // Spring logs a wrong secret or a skewed clock only when tracing. The text may come from the request.
            String cause = NestedExceptionUtils.getMostSpecificCause(refusal).toString();
            LOG.warn("Single sign-on failed: {}", cause.replaceAll("\\p{Cntrl}", " "));
            sentence = "Single sign-on failed. Try again, or ask an administrator.";
        }
        request.getSession().setAttribute(REFUSAL, new String[] {sentence, request.getParameter("username")});
        response.sendRedirect("/login");
    }

    /** A provider that cannot be reached leads back to the sign-in page too. */
    private static final class ShowsRefusal implements ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter> {
        @Override
        public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F filter) {
            filter.setAuthenticationFailureHandler(SecurityConfiguration::showRefusal);
            return filter;
        }
    }
}
