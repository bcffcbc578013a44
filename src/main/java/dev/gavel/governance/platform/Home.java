package dev.gavel.governance.platform;

import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;

/** The folder that holds an installation's embedded database, signing key and settings. */
public record Home(Path folder) {
    private static final SecureRandom RANDOM = new SecureRandom();

    public Home {
        folder = folder.toAbsolutePath().normalize();
    }

    /** Makes the folder, for its owner only, if it is not there. */
    public Home create() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInput("The home " + folder + " is a file, not a folder.");
        }
        if (Files.notExists(folder)) {
            Files.createDirectories(folder.resolve("..").normalize());
            Files.createDirectory(folder, permissions(folder, "rwx------"));
        }
        return new Home(folder.toRealPath());
    }

    /** A setting that is forgotten or left over would start a second log under the same key, or back up a stale one. */
    public void requireItsOwnDatabase(boolean embedded) {
        if (Files.notExists(signingKey()) || embedded == Files.exists(database())) {
            return;
        }
        throw new BadInput(
                embedded
                        ? folder + " has a signing key but no database. Set spring.datasource.url in " + settings()
                                + " to the server that holds its records."
                        : folder + " holds a database, but spring.datasource.url names another. "
                                + "To move it, back it up without that setting and restore it into a new home.");
    }

    public Path settings() {
        return folder.resolve("gavel.yaml");
    }

    /** Tells Spring where settings are. Not its usual places: an application.yaml there is some other program's. */
    public Map<String, Object> settingsLocation() {
        String own = Files.exists(settings()) ? ",file:" + settings() : "";
        if (own.lastIndexOf(',') > 0 || own.contains(";")) {
            throw new BadInput("Gavel cannot read " + settings() + " from a path that has a comma or semicolon.");
        }
        return Map.of("spring.config.location", "classpath:/application.yaml" + own);
    }

    public Path signingKey() {
        return folder.resolve("signing-key");
    }

    /** The last checkpoint that this node verified, kept where the database's administrator cannot roll it back. */
    public Path lastCheckpoint() {
        return folder.resolve("last-checkpoint");
    }

    public Path demoAccounts() {
        return folder.resolve("demo-accounts.csv");
    }

    public Path database() {
        return folder.resolve("postgres");
    }

    Path databasePassword() {
        return folder.resolve("postgres-password");
    }

    /** Random bytes in hex. */
    public static String randomSecret(int bytes) {
        byte[] secret = new byte[bytes];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    /** Writes a file that only its owner can read. After a crash it is there whole, or not at all. */
    public static void writeSecret(Path file, String text) throws IOException {
        Path draft = draftOf(file);
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** An empty file for its owner only, beside the one that it will become. */
    public static Path draftOf(Path file) throws IOException {
        return Files.createFile(
                file.resolveSibling(file.getFileName() + "." + randomSecret(4) + ".part"),
                permissions(file, "rw-------"));
    }

    private static FileAttribute<?>[] permissions(Path path, String mode) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}
