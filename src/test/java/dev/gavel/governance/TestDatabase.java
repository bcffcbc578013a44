package dev.gavel.governance;

import dev.gavel.governance.platform.Home;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One real PostgreSQL for the whole test run: in a container where Docker answers, else embedded. */
public record TestDatabase(String server, String name, String user, String password) {
    private static final TestDatabase FIRST = start();

    /** A new, empty database on the shared server. */
    public static TestDatabase create() {
        String name = "gavel_" + Home.randomSecret(4);
        FIRST.execute("create database " + name);
        return new TestDatabase(FIRST.server, name, FIRST.user, FIRST.password);
    }

    /** A new database for a new user who is no superuser. In the options of {@code create database}, %s is that user. */
    public static TestDatabase forPlainUser(String options) {
        String name = "gavel_" + Home.randomSecret(4);
        FIRST.execute("create user " + name + " password 'plain'");
        FIRST.execute("create database " + name + " " + options.formatted(name));
        return new TestDatabase(FIRST.server, name, name, "plain");
    }

    public void execute(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public String url() {
        return "jdbc:postgresql://" + server + "/" + name;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url(), user, password);
    }

    /** The settings that point the service at this database. */
    public Map<String, String> settings() {
        return Map.of(
                "spring.datasource.url",
                url(),
                "spring.datasource.username",
                user,
                "spring.datasource.password",
                password);
    }

    private static TestDatabase start() {
        if (DockerClientFactory.instance().isDockerAvailable()) {
            PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine");
            container.start();
            return new TestDatabase(
                    container.getHost() + ":" + container.getFirstMappedPort(),
                    container.getDatabaseName(),
                    container.getUsername(),
                    container.getPassword());
        }
        try {
            EmbeddedPostgres embedded = EmbeddedPostgres.builder()
                    .setOverrideWorkingDirectory(
                            Path.of("target", "postgres").toAbsolutePath().toFile())
                    .setRegisterShutdownHook(false)
                    .setPGStartupWait(Duration.ofMinutes(1))
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("jit", "off")
                    .start();
            // Spring runs this after it has closed its contexts, so their jobs never see the server go.
            org.springframework.boot.SpringApplication.getShutdownHandlers().add(() -> stop(embedded));
            return new TestDatabase("127.0.0.1:" + embedded.getPort(), "postgres", "postgres", "unused");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void stop(EmbeddedPostgres embedded) {
        try {
            embedded.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
