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
        if (Files.notExists(home.signingKey()) || (isEmbedded(home) && Files.notExists(home.database()))) {
            throw new BadInput(home.folder()
                    + " holds no installation. Check --home, and spring.datasource.url if you use your own server.");
        }
        return of(home.create());
    }

    static Database of(Home home) throws IOException {
        Environment settings = settings(home);
        String url = settings.getProperty("spring.datasource.url");
        if (url != null) {
            return new Database(
                    new DriverManagerDataSource(
                            url,
                            settings.getProperty("spring.datasource.username", ""),
                            settings.getProperty("spring.datasource.password", "")),
                    null);
        }
        Optional<Postmaster> running = Postmaster.serving(home.database());
        if (running.isPresent()) {
            return new Database(EmbeddedDatabase.source(home, running.get().port()), null);
        }
        EmbeddedDatabase started = EmbeddedDatabase.start(home);
        return new Database(EmbeddedDatabase.source(home, started.port()), started);
    }

    static boolean isEmbedded(Home home) {
        return !settings(home).containsProperty("spring.datasource.url");
    }

    Connection connect() {
        try {
            return source.getConnection();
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
