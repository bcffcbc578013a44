package dev.gavel.governance.notices;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.gavel.governance.platform.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.mail.autoconfigure.MailSenderAutoConfiguration;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.mail.MailException;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.mail.javamail.JavaMailSender;

/** The manual's mail settings, over Gavel's defaults, against a server that wants TLS and a password. */
class MailSettingsTest {
    private static final String SECRET = "test-secret";

    @TempDir
    static Path folder;

    private static SSLContext tls;

    private final GreenMail server = new GreenMail(ServerSetupTest.SMTP.dynamicPort());

    @BeforeAll
    static void makeACertificateAndTakeTheManualsSettings() throws Exception {
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        keytool.addAll(List.of(
                ("-genkeypair -keyalg EC -dname CN=mail -ext san=ip:127.0.0.1 -keystore mail.p12 -storepass " + SECRET)
                        .split(" ")));
        assertThat(new ProcessBuilder(keytool)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        KeyStore store = KeyStore.getInstance(folder.resolve("mail.p12").toFile(), SECRET.toCharArray());
        keys.init(store, SECRET.toCharArray());
        Files.writeString(
                folder.resolve("ca.pem"),
                "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
                        .formatted(Base64.getMimeEncoder()
                                .encodeToString(store.getCertificate("mykey").getEncoded())));
        tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);

        String manual = Files.readString(Path.of("docs/committee.md"));
        int start = manual.indexOf("gavel.mail.from:");
        Files.writeString(new Home(folder).settings(), manual.substring(start, manual.indexOf("```", start)));
    }

    @BeforeEach
    void startAMailServer() {
        server.start();
        server.setUser("gavel@example.com", "gavel", SECRET);
    }

    @AfterEach
    void stopIt() {
        server.stop();
    }

    @Test
    void mailGoesOverStartTlsOnlyToATrustedServerOfTheRightName() throws IOException {
        try (TlsFront front = new TlsFront(tls, true, server.getSmtp().getPort())) {
            assertThat(send("127.0.0.1", front.port(), untrusting())).contains("valid certification path");
            assertThat(send("localhost", front.port(), trusting())).contains("No name matching localhost");
            assertThat(send("127.0.0.1", front.port(), trusting().withPropertyValues("SMTP_PASSWORD=wrong")))
                    .contains("535");
            assertThat(server.getReceivedMessages()).isEmpty();

            assertThat(send("127.0.0.1", front.port(), trusting())).isEqualTo("sent");
            assertThat(server.getReceivedMessages()).hasSize(1);
        }
    }

    @Test
    void nothingGoesToAServerThatOffersNoStartTls() {
        assertThat(send("127.0.0.1", server.getSmtp().getPort(), trusting())).contains("STARTTLS is required");
        assertThat(server.getReceivedMessages()).isEmpty();
    }

    @Test
    void mailGoesOverTlsFromTheFirstByte() throws IOException {
        try (TlsFront front = new TlsFront(tls, false, server.getSmtp().getPort())) {
            ApplicationContextRunner settings = trusting().withPropertyValues("spring.mail.ssl.enabled=true");

            assertThat(send("localhost", front.port(), settings)).isNotEqualTo("sent");
            assertThat(send("127.0.0.1", front.port(), settings)).isEqualTo("sent");
            assertThat(server.getReceivedMessages()).hasSize(1);
        }
    }

    private static ApplicationContextRunner untrusting() {
        return new ApplicationContextRunner()
                .withInitializer(new ConfigDataApplicationContextInitializer())
                .withConfiguration(AutoConfigurations.of(SslAutoConfiguration.class, MailSenderAutoConfiguration.class))
                .withPropertyValues(
                        "spring.config.location="
                                + new Home(folder).settingsLocation().get("spring.config.location"),
                        "SMTP_PASSWORD=" + SECRET);
    }

    private static ApplicationContextRunner trusting() {
        return untrusting()
                .withPropertyValues(
                        "spring.mail.ssl.bundle=mail",
                        "spring.ssl.bundle.pem.mail.truststore.certificate=file:" + folder.resolve("ca.pem"));
    }

    /** Returns "sent", or the failure with its causes. */
    private static String send(String host, int port, ApplicationContextRunner settings) {
        SimpleMailMessage message = new SimpleMailMessage();
        message.setFrom("gavel@example.com");
        message.setTo("desk@example.com");
        message.setText("One addition.");
        AtomicReference<String> outcome = new AtomicReference<>("sent");
        settings.withPropertyValues("spring.mail.host=" + host, "spring.mail.port=" + port)
                .run(context -> {
                    try {
                        context.getBean(JavaMailSender.class).send(message);
                    } catch (MailException refused) {
                        outcome.set(refused + " " + refused.getMostSpecificCause());
                    }
                });
        return outcome.get();
    }
}
