package dev.gavel.governance.platform;

import dev.gavel.engine.BadInput;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/**
 * PostgreSQL in the home: durable, on loopback only, behind a random password, and started again if it dies. The
 * library's defaults are for tests, and are none of those.
 */
public final class EmbeddedDatabase implements JdbcConnectionDetails, Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String USER = "postgres";

    private final Home home;
    private final FileChannel lock;
    private final String password;
    private final int port;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "postgres-watchdog");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable EmbeddedPostgres server;

    private EmbeddedDatabase(Home home, FileChannel lock) throws IOException {
        this.home = home;
        this.lock = lock;
        if (Files.notExists(home.databasePassword()) && Files.notExists(home.database())) {
            Home.writeSecret(home.databasePassword(), Home.randomSecret(24));
        }
        this.password = Files.readString(home.databasePassword()).strip();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.port = free.getLocalPort();
        }
    }

    /** Takes the home's lock and starts its server, making the database if there is none. */
    @SuppressWarnings("FutureReturnValueIgnored") // The watchdog reports its own failures.
    public static EmbeddedDatabase start(Home home) throws IOException {
        FileChannel lock =
                FileChannel.open(home.folder().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (lock.tryLock() == null) {
                throw new BadInput("Another Gavel is using " + home.folder() + ". Stop it, or choose another --home.");
            }
            EmbeddedDatabase database = new EmbeddedDatabase(home, lock);
            database.launch();
            database.watchdog.scheduleWithFixedDelay(database::revive, 1, 1, TimeUnit.SECONDS);
            return database;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Connections to a home's server, for a command that runs beside the service. */
    public static DataSource source(Home home, int port) throws IOException {
        return new DriverManagerDataSource(
                url(port), USER, Files.readString(home.databasePassword()).strip());
    }

    public int port() {
        return port;
    }

    @Override
    public String getUsername() {
        return USER;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public String getJdbcUrl() {
        return url(port);
    }

    @Override
    public synchronized void close() throws IOException {
        watchdog.shutdown();
        try (lock) {
            stop();
        }
    }

    private static String url(int port) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?sslmode=disable";
    }

    private synchronized void revive() {
        if (!watchdog.isShutdown() && Postmaster.serving(home.database()).isEmpty()) {
            LOG.warn("PostgreSQL has stopped. Starting it again.");
            try {
                launch();
            } catch (IOException | RuntimeException e) {
                LOG.error("PostgreSQL did not start: {}", e.getMessage());
            }
        }
    }

    private synchronized void launch() throws IOException {
        stop();
        Files.deleteIfExists(home.database().resolve("postmaster.pid"));
        // A first start that was cut short leaves half a database, which has never held anything.
        Path unfinished = home.folder().resolve("postgres-unfinished");
        if (Files.exists(unfinished)) {
            FileSystemUtils.deleteRecursively(home.database());
        } else if (Files.notExists(home.database())) {
            Files.createFile(unfinished);
        }
        Path log = home.folder().resolve("postgres.log");
        try {
            server = configured(log).start();
        } catch (IOException | IllegalStateException e) {
            throw new BadInput(
                    "The embedded PostgreSQL did not start (" + e.getMessage() + "). See " + log
                            + ". As root it needs `unshare -U`; without that, run as another user or set spring.datasource.url.");
        }
        Files.deleteIfExists(unfinished);
    }

    /** Also stops a server that outlived a killed Gavel. */
    private void stop() throws IOException {
        Optional<Postmaster> running = Postmaster.serving(home.database());
        if (running.isPresent()) {
            running.get().stop();
        }
        if (server != null) {
            // The library would signal whichever process a stale file names.
            Files.deleteIfExists(home.database().resolve("postmaster.pid"));
            server.close();
            server = null;
        }
    }

    private EmbeddedPostgres.Builder configured(Path log) {
        return EmbeddedPostgres.builder()
                .setOverrideWorkingDirectory(binaries().toFile())
                .setDataDirectory(home.database())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPGStartupWait(Duration.ofMinutes(2))
                .setOutputRedirector(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .setErrorRedirector(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .setPort(port)
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", home.databasePassword().toString())
                .setConnectConfig("password", password)
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("max_connections", "100")
                .setServerConfig("shared_buffers", "256MB")
                .setServerConfig("work_mem", "16MB")
                // A large import would otherwise set off one checkpoint after another.
                .setServerConfig("max_wal_size", "4GB")
                .setServerConfig("jit", "off")
                .setServerConfig("log_checkpoints", "off")
                // A backend in a long query would otherwise outlive a killed client, and keep its locks.
                .setServerConfig("client_connection_check_interval", java.io.File.separatorChar == '/' ? "1000" : "0");
    }

    // The library's default, a folder in /tmp, belongs to whichever user came first.
    private Path binaries() {
        Path user = Path.of(System.getProperty("user.home"));
        return Files.isWritable(user)
                ? user.resolve(".cache/gavel")
                : home.folder().resolve("cache");
    }
}
