package dev.gavel.governance.audit;

import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.IntegrityCheck;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Hashes every stored file, rulebook and result again, and looks for any that the log names and the store has lost. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class ContentCheck implements IntegrityCheck {
    private final ContentStore store;
    private final JdbcClient jdbc;

    ContentCheck(ContentStore store, JdbcClient jdbc) {
        this.store = store;
        this.jdbc = jdbc;
    }

    @Override
    public String subject() {
        return "Stored files";
    }

    @Override
    public List<String> problems() {
        List<String> problems = new ArrayList<>(jdbc.sql("""
                select seq, named.value from audit_entry, jsonb_each_text(line::jsonb -> 'content') named
                where line like '%"content":%' and not exists (select from content where hash = named.value collate "C")
                order by seq""")
                .query((row, n) ->
                        "The content " + row.getString(2) + ", which entry " + row.getLong(1) + " names, is missing.")
                .list());
        for (String hash : store.hashes()) {
            try (InputStream in = store.open(hash)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (ContentStore.Altered altered) {
                problems.add(String.valueOf(altered.getMessage()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return problems;
    }
}
