package dev.gavel.governance.backup;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.platform.EmbeddedDatabase;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Postmaster;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The database that {@code serve} would use with a home: the user's own, or the embedded one, started if need be. */
public record Database(DataSource source, @Nullable EmbeddedDatabase started) implements Closeable {
    /** Refuses a home that the service has never run in. */
    public static Database ofInstalled(Home home) throws IOException {
        if (Files.notExists(home.signingKey())) {
            throw new BadInput(home.folder() + " holds no installation. Check --home.");
        }
        home.requireItsOwnDatabase(!settings(home).containsProperty("spring.datasource.url"));
        return of(home.create());
    }

    static Database of(Home home) throws IOException {
        Environment settings = settings(home);
        String url = settings.getProperty("spring.datasource.url");
        if (url != null) {
            // An empty password, unlike none, would keep the driver from looking in .pgpass as it does for the service.
            DriverManagerDataSource source = new DriverManagerDataSource(url);
            source.setUsername(settings.getProperty("spring.datasource.username"));
            source.setPassword(settings.getProperty("spring.datasource.password"));
            return new Database(source, null);
        }
        Optional<Postmaster> running = Postmaster.serving(home.database());
        if (running.isPresent()) {
            return new Database(EmbeddedDatabase.source(home, running.get().port()), null);
        }
        EmbeddedDatabase started = EmbeddedDatabase.start(home);
        return new Database(EmbeddedDatabase.source(home, started.port()), started);
    }

    /** Free of the server's time limits, which are meant for short queries, and of any rounding of doubles. */
    Connection connect() {
        try {
            Connection connection = source.getConnection();
            try (Statement statement = connection.createStatement()) {
                statement.execute("set statement_timeout = 0; set idle_in_transaction_session_timeout = 0; "
                        + "set extra_float_digits = 3");
            }
            return connection;
        } catch (SQLException e) {
            throw new BadInput("Cannot connect to PostgreSQL: " + e.getMessage());
        }
    }

    @Override
    public void close() throws IOException {
        if (started != null) {
            started.close();
        }
    }

    private static Environment settings(Home home) {
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addLast(new MapPropertySource("home", home.settingsLocation()));
        ConfigDataEnvironmentPostProcessor.applyTo(environment);
        return environment;
    }
}
