package dev.gavel.governance.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.LogLines;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Migrations;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Brings a backup into an empty home. Its rows load in one transaction, so a restore that fails leaves no records. */
public final class Restore {
    private static final int LARGEST_SMALL_FILE = 1 << 20;

    private final Home home;
    private final Path file;
    private final Manifest manifest;
    private final Map<String, String> homeFiles = new HashMap<>();

    /** Reads the whole zip once, which checks every file's CRC, before anything is written. */
    private Restore(Home home, Path file) throws IOException {
        this.home = home;
        this.file = file;
        Set<String> tables = new TreeSet<>();
        try (ZipInputStream zip = open()) {
            ZipEntry first = zip.getNextEntry();
            if (first == null || !first.getName().equals(Manifest.FILE)) {
                throw new BadInput(file + " is not a backup: it does not start with " + Manifest.FILE + ".");
            }
            manifest = JsonMapper.shared().readValue(zip.readNBytes(LARGEST_SMALL_FILE), Manifest.class);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().startsWith(Manifest.TABLES)) {
                    tables.add(entry.getName().substring(Manifest.TABLES.length()));
                } else {
                    homeFiles.put(entry.getName(), new String(zip.readNBytes(LARGEST_SMALL_FILE), UTF_8));
                }
            }
        } catch (ZipException | java.io.EOFException | JacksonException damaged) {
            throw new BadInput(file + " is damaged or cut short.");
        }
        if (manifest.format() != Manifest.FORMAT) {
            throw tooNew();
        }
        if (!tables.equals(manifest.tables().keySet()) || kept(home.signingKey()) == null) {
            throw new BadInput(file + " is damaged or cut short.");
        }
    }

    /** Returns what the operator should know of the result. */
    public static List<String> into(Home home, Path file) throws IOException, SQLException {
        if (!Files.isRegularFile(file)) {
            throw new BadInput("There is no file " + file + ".");
        }
        if (Files.exists(home.signingKey()) || Files.exists(home.database())) {
            throw new BadInput(home.folder() + " already holds an installation. Restore into an empty home.");
        }
        return new Restore(home, file).run();
    }

    private List<String> run() throws IOException, SQLException {
        List<String> report = new ArrayList<>();
        try (Database database = Database.of(home.create());
                Connection connection = database.connect()) {
            JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            migrate(database, jdbc);
            connection.setAutoCommit(false);
            load(connection, jdbc);
            long entries = jdbc.sql("select count(*) from audit_entry")
                    .query(Long.class)
                    .single();
            LogLines.append(
                    jdbc,
                    Clock.systemUTC(),
                    AuditEntry.of(
                            "backup.restored", "Restored the installation from a backup of " + entries + " entries."));
            connection.commit();
            report.add("Restored " + entries + " audit entries, and everything else, into " + home.folder() + ".");
        } catch (SQLException | BadInput | DataAccessException | FlywayException failure) {
            FileSystemUtils.deleteRecursively(home.database());
            throw new BadInput("Nothing was restored. " + failure.getMessage());
        }
        writeHomeFiles(report);
        return report;
    }

    /** To the backup's own version. The next start migrates it further. */
    private void migrate(Database database, JdbcClient jdbc) {
        if (new Schema(jdbc).tables().containsKey("audit_entry")
                && jdbc.sql("select exists (select from audit_entry)")
                        .query(Boolean.class)
                        .single()) {
            throw new BadInput("The database at spring.datasource.url is in use. Restore into an empty one.");
        }
        MigrationInfo[] known =
                Flyway.configure().dataSource(database.source()).load().info().all();
        if (Arrays.stream(known)
                .noneMatch(migration -> String.valueOf(migration.getVersion()).equals(manifest.schema()))) {
            throw tooNew();
        }
        Migrations.apply(Flyway.configure()
                .dataSource(database.source())
                .target(manifest.schema())
                .load());
    }

    private void load(Connection connection, JdbcClient jdbc) throws IOException, SQLException {
        Schema schema = new Schema(jdbc);
        Map<String, String> tables = schema.tables();
        if (!tables.equals(manifest.tables()) || !schema.version().equals(manifest.schema())) {
            throw new BadInput("The tables in " + file + " are not those of schema version " + manifest.schema() + ".");
        }
        Map<String, String> foreignKeys = schema.foreignKeys();
        foreignKeys.keySet().forEach(drop -> jdbc.sql(drop).update());
        schema.guarded()
                .forEach(table -> jdbc.sql("alter table " + table + " disable trigger user")
                        .update());
        try (ZipInputStream zip = open()) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().startsWith(Manifest.TABLES)) {
                    String table = entry.getName().substring(Manifest.TABLES.length());
                    jdbc.sql("truncate " + Schema.quoted(table)).update(); // A migration may have seeded it.
                    connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn("copy " + Schema.quoted(table) + " (" + tables.get(table) + ") from stdin", zip);
                }
            }
        }
        schema.guarded()
                .forEach(table -> jdbc.sql("alter table " + table + " enable trigger user")
                        .update());
        foreignKeys.values().forEach(add -> jdbc.sql(add).update());
        manifest.sequences()
                .forEach((name, last) -> jdbc.sql("select setval(quote_ident(?), ?::bigint)")
                        .params(name, last)
                        .query()
                        .listOfRows());
        jdbc.sql("analyze " + tables.keySet().stream().map(Schema::quoted).collect(Collectors.joining(", ")))
                .update();
    }

    private void writeHomeFiles(List<String> report) throws IOException {
        for (Path target : Manifest.homeFiles(home)) {
            String text = kept(target);
            // The old settings may name the old server, and the restored service must not wander back to it.
            if (text != null
                    && target.equals(home.settings())
                    && (Files.exists(target) || text.contains("datasource"))) {
                Path aside = target.resolveSibling("gavel.from-backup.yaml");
                Home.writeSecret(aside, text);
                report.add("The backup's settings are in " + aside + ". Copy what you need into gavel.yaml.");
            } else if (text != null) {
                Home.writeSecret(target, text);
            }
        }
    }

    private @Nullable String kept(Path target) {
        return homeFiles.get(Manifest.HOME + target.getFileName());
    }

    private BadInput tooNew() {
        return new BadInput(file + " was made by a newer version of Gavel.");
    }

    private ZipInputStream open() throws IOException {
        return new ZipInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
    }
}
