package dev.gavel.governance.backup;

import dev.gavel.governance.platform.Home;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The first file of a backup.
 *
 * @param schema the version of the last migration
 * @param tables each table's columns, in the order of its file
 */
record Manifest(int format, String schema, Map<String, String> tables, Map<String, String> sequences) {
    static final int FORMAT = 1;
    static final String FILE = "backup.json";
    static final String HOME = "home/";
    static final String TABLES = "tables/";

    /** The files of a home that a backup carries. The database's password is not one: a restore makes its own. */
    static List<Path> homeFiles(Home home) {
        return List.of(home.lastCheckpoint(), home.settings(), home.demoAccounts(), home.signingKey());
    }
}
