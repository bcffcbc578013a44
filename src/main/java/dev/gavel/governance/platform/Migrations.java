package dev.gavel.governance.platform;

import dev.gavel.engine.BadInput;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Brings a database to this version's schema, unless it is one in which Gavel would go wrong. */
public final class Migrations {
    private Migrations() {}

    public static void apply(Flyway flyway) {
        requireFit(JdbcClient.create(flyway.getConfiguration().getDataSource()));
        // Flyway lets migrations pass that it does not know, if they are the latest.
        if (Arrays.stream(flyway.info().all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new BadInput("A newer version of Gavel has migrated this database. Run that version, "
                    + "or restore a backup from before the upgrade.");
        }
        try {
            flyway.migrate();
        } catch (FlywayException failure) {
            if (failure.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
                throw new BadInput("The database holds tables that are not Gavel's. Give Gavel an empty one.");
            }
            throw failure;
        }
    }

    private static void requireFit(JdbcClient jdbc) {
        require(
                jdbc,
                "current_setting('server_encoding') = 'UTF8'",
                "The database's encoding is not UTF-8. Create one with: encoding 'UTF8' template template0.");
        require(
                jdbc,
                "coalesce(has_schema_privilege(current_schema(), 'create'), false)",
                "The database's user cannot create tables in it. Make that user its owner.");
        // Gavel takes a lock and then reads. At a stricter level it would read what was there before it waited.
        require(
                jdbc,
                "current_setting('transaction_isolation') = 'read committed'",
                "The database's transactions are not read committed. Run: alter role USER set "
                        + "default_transaction_isolation = 'read committed'.");
    }

    private static void require(JdbcClient jdbc, String condition, String otherwise) {
        if (!jdbc.sql("select " + condition).query(Boolean.class).single()) {
            throw new BadInput(otherwise);
        }
    }
}
