package dev.gavel.governance.platform;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.List;

/** Tells a database that is away for a moment from a fault in the work that was asked of it. */
public final class Outage {
    // Lost connection, deadlock or serialisation failure, and a server that is shutting down or starting.
    private static final List<String> PASSING_STATES = List.of("08", "40", "57P");

    private Outage() {}

    public static boolean explains(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && passes(sql)) {
                return true;
            }
        }
        return false;
    }

    // After a lost connection the rollback fails too, and hides the first failure behind the pool's, which has no
    // state.
    private static boolean passes(SQLException failure) {
        return failure instanceof SQLTransientException
                || "Connection is closed".equals(failure.getMessage())
                || PASSING_STATES.stream().anyMatch(String.valueOf(failure.getSQLState())::startsWith);
    }
}
