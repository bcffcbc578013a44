package dev.gavel.governance.backup;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.LogLines;
import dev.gavel.governance.platform.Home;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.json.JsonMapper;

/** Copies one consistent snapshot of the database, and the home's own files, to a zip. The service may be running. */
public final class Backup {
    private Backup() {}

    /** Returns the number of audit entries in the backup. The file is there whole, or not at all. */
    public static long write(Home home, Path file) throws IOException, SQLException {
        if (Files.exists(file)) {
            throw new BadInput(file + " exists. A backup never replaces a file.");
        }
        Path draft = Home.draftOf(file.toAbsolutePath());
        try (Database database = Database.ofInstalled(home);
                Connection connection = database.connect()) {
            long entries;
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16))) {
                entries = write(home, connection, zip);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file);
            return entries;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static long write(Home home, Connection connection, ZipOutputStream zip) throws IOException, SQLException {
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        // Before the snapshot, so that the kept checkpoint is no newer than the log.
        Map<String, byte[]> files = homeFiles(home);
        connection.setAutoCommit(false);
        LogLines.append(
                jdbc, Clock.systemUTC(), AuditEntry.of("backup.started", "Began a backup of the whole installation."));
        connection.commit();

        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        Schema schema = new Schema(jdbc);
        Manifest manifest = new Manifest(Manifest.FORMAT, schema.version(), schema.tables(), schema.sequences());
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(Manifest.FILE));
        zip.write(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        for (Map.Entry<String, byte[]> kept : files.entrySet()) {
            zip.putNextEntry(new ZipEntry(Manifest.HOME + kept.getKey()));
            zip.write(kept.getValue());
        }
        OutputStream rows = new BufferedOutputStream(zip, 1 << 16);
        for (Map.Entry<String, String> table : manifest.tables().entrySet()) {
            zip.putNextEntry(new ZipEntry(Manifest.TABLES + table.getKey()));
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyOut(
                            "copy (select " + table.getValue() + " from " + Schema.quoted(table.getKey())
                                    + ") to stdout",
                            rows);
            rows.flush();
        }
        return jdbc.sql("select max(seq) from audit_entry").query(Long.class).single();
    }

    private static Map<String, byte[]> homeFiles(Home home) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Path file : Manifest.homeFiles(home)) {
            if (Files.exists(file)) {
                files.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
