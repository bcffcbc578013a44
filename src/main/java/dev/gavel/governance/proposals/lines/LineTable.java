package dev.gavel.governance.proposals.lines;

import dev.gavel.engine.rebalance.Action;
import dev.gavel.governance.platform.BulkCopy;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The lines in the database. */
@Component
class LineTable {
    private static final int BATCH = 5_000;

    private final JdbcClient jdbc;
    private final JdbcTemplate connections;

    LineTable(JdbcClient jdbc, JdbcTemplate connections) {
        this.jdbc = jdbc;
        this.connections = connections;
    }

    /** Joins the caller's transaction. */
    void insert(long proposal, List<StoredLine> lines) {
        BulkCopy.into(
                connections,
                "proposal_line",
                table -> lines.forEach(line -> {
                    List<@Nullable Object> cells = new ArrayList<>(1 + StoredLine.COLUMNS.size());
                    cells.add(proposal);
                    cells.addAll(line.cells());
                    table.row(cells);
                }));
    }

    int count(long proposal) {
        return jdbc.sql("select count(*) from proposal_line where proposal_id = ?")
                .param(proposal)
                .query(Integer.class)
                .single();
    }

    Map<String, StoredLine> byId(long proposal, Collection<String> ids) {
        // A join probes the key once for each id, even while the planner has no statistics of a new proposal.
        return jdbc
                .sql("""
                        select line.* from unnest(?::text[]) as wanted (id),
                        lateral (select * from proposal_line where proposal_id = ? and bond = wanted.id limit 1) line""")
                .params(
                        ids.stream()
                                .filter(id -> id.indexOf('\0') < 0)
                                .distinct()
                                .toArray(String[]::new),
                        proposal)
                .query(LineTable::read)
                .list()
                .stream()
                .collect(Collectors.toMap(StoredLine::id, line -> line));
    }

    /** In order of id, a batch at a time. */
    void forEach(long proposal, Consumer<StoredLine> action) {
        connections.execute((ConnectionCallback<Boolean>) connection -> {
            boolean alone = connection.getAutoCommit();
            // The driver streams only inside a transaction.
            connection.setAutoCommit(false);
            try (var query =
                    connection.prepareStatement("select * from proposal_line where proposal_id = ? order by bond")) {
                query.setLong(1, proposal);
                query.setFetchSize(BATCH);
                try (ResultSet row = query.executeQuery()) {
                    while (row.next()) {
                        action.accept(read(row, 0));
                    }
                }
                return true;
            } finally {
                connection.setAutoCommit(alone);
            }
        });
    }

    private static StoredLine read(ResultSet row, int n) throws SQLException {
        return new StoredLine(
                row.getString("bond"),
                row.getString("name"),
                row.getString("issuer"),
                row.getString("sector"),
                row.getString("country"),
                row.getObject("maturity", LocalDate.class),
                Action.valueOf(row.getString("action")),
                Action.valueOf(row.getString("by_rules")),
                row.getString("reasons"),
                row.getString("explanation"),
                row.getString("rating"),
                row.getBigDecimal("par_before"),
                row.getBigDecimal("par"),
                row.getObject("price", Double.class),
                row.getObject("accrued", Double.class),
                row.getObject("market_value", Double.class),
                row.getDouble("weight_before"),
                row.getDouble("weight"),
                row.getObject("awf", Double.class),
                row.getString("cause"),
                row.getString("story"),
                row.getString("concern"),
                row.getString("news"));
    }
}
