package dev.gavel.governance.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.core.io.NumberOutput;

/** Streams rows into a table by COPY, in the caller's transaction. Meanwhile its connection can do nothing else. */
public final class BulkCopy {
    private static final int BUFFERED_CHARACTERS = 1 << 16;

    private final CopyIn copy;
    private StringBuilder pending = new StringBuilder();

    private BulkCopy(CopyIn copy) {
        this.copy = copy;
    }

    /** Returns the number of rows. The table has its columns in brackets after it, unless the rows have them all. */
    public static long into(JdbcTemplate connections, String table, Consumer<BulkCopy> rows) {
        return Objects.requireNonNull(connections.execute((ConnectionCallback<Long>) connection -> {
            CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + table + " from stdin");
            try {
                var bulk = new BulkCopy(copy);
                rows.accept(bulk);
                bulk.send();
                return copy.endCopy();
            } finally {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            }
        }));
    }

    public void row(List<? extends @Nullable Object> cells) {
        for (Object cell : cells) {
            pending.append(spelled(cell)).append('\t');
        }
        pending.setCharAt(pending.length() - 1, '\n');
        if (pending.length() > BUFFERED_CHARACTERS) {
            send();
        }
    }

    private static String spelled(@Nullable Object cell) {
        if (cell instanceof String text) {
            return escaped(text);
        } else if (cell instanceof Double number) {
            // As exact as Double.toString, and on Java 17 several times as quick.
            return NumberOutput.toString(number, true);
        }
        return cell == null ? "\\N" : cell.toString();
    }

    private static String escaped(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\\' || text.charAt(i) < ' ') {
                return text.replace("\\", "\\\\")
                        .replace("\t", "\\t")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r");
            }
        }
        return text;
    }

    private void send() {
        byte[] bytes = pending.toString().getBytes(UTF_8);
        pending = new StringBuilder(BUFFERED_CHARACTERS * 9 / 8);
        try {
            copy.writeToCopy(bytes, 0, bytes.length);
        } catch (SQLException e) {
            throw new UncategorizedSQLException("Copying rows", null, e);
        }
    }
}
