package dev.gavel.governance.accounts.web;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.security.oauth2.client.autoconfigure.ConditionalOnOAuth2ClientRegistrationProperties;
import org.springframework.boot.security.oauth2.client.autoconfigure.OAuth2ClientProperties;
import org.springframework.boot.security.oauth2.client.autoconfigure.OAuth2ClientPropertiesMapper;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.stereotype.Component;

/**
 * The single sign-on providers. Spring Boot asks each for its endpoints as it starts, so that a provider's outage would
 * keep levels from being published. Here each is asked when someone first signs in through it.
 */
@Component
@ConditionalOnOAuth2ClientRegistrationProperties
@EnableConfigurationProperties(OAuth2ClientProperties.class)
class Providers implements ClientRegistrationRepository {
    private final OAuth2ClientProperties settings;
    private final Map<String, ClientRegistration> discovered = new ConcurrentHashMap<>();

    Providers(OAuth2ClientProperties settings) {
        this.settings = settings;
    }

    /** By registration id. */
    Map<String, String> names() {
        Map<String, String> names = new TreeMap<>();
        settings.getRegistration()
                .forEach((id, one) -> names.put(id, Objects.requireNonNullElse(one.getClientName(), id)));
        return names;
    }

    @Override
    public @Nullable ClientRegistration findByRegistrationId(String id) {
        OAuth2ClientProperties.Registration registration =
                settings.getRegistration().get(id);
        if (registration == null) {
            return null;
        }
        if (!discovered.containsKey(id)) {
            OAuth2ClientProperties alone = new OAuth2ClientProperties();
            alone.getProvider().putAll(settings.getProvider());
            alone.getRegistration().put(id, registration);
            discovered.putAll(new OAuth2ClientPropertiesMapper(alone).asClientRegistrations());
        }
        return discovered.get(id);
    }
}
