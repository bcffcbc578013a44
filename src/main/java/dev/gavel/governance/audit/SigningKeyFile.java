package dev.gavel.governance.audit;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.audit.SigningKey;
import dev.gavel.engine.audit.Unverified;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The signing key lives in the home, outside the database. The first start makes it. */
@Configuration(proxyBeanMethods = false)
class SigningKeyFile {
    private static final String KNOWN_KEY = "verifier-key";

    @Bean
    SigningKey signingKey(Home home, Settings settings, @Value("${gavel.origin:}") String origin) throws IOException {
        Path file = home.signingKey();
        Optional<String> known = settings.get(KNOWN_KEY);
        if (Files.notExists(file)) {
            if (known.isPresent()) {
                throw new BadInput(file + " is missing, and this database's log is signed by the key " + known.get()
                        + ". Copy the file from another node or from a backup.");
            }
            String name = origin.isEmpty() ? "gavel/" + UUID.randomUUID() : origin;
            Home.writeSecret(file, SigningKey.generate(name).secretText());
        }
        SigningKey key = read(file);
        String expected = settings.keepFirst(KNOWN_KEY, key.verifier().toString());
        if (!expected.equals(key.verifier().toString())) {
            throw new BadInput(file + " is not the key that signs this database's log, which is " + expected + ".");
        }
        return key;
    }

    private static SigningKey read(Path file) throws IOException {
        try {
            return SigningKey.parse(Files.readString(file));
        } catch (Unverified e) {
            throw new BadInput(file + " is damaged. Copy it from another node or from a backup.");
        }
    }
}
