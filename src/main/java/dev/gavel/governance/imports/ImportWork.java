package dev.gavel.governance.imports;

import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reminds an analyst of their own drafts: until one is recorded, proposals and levels go on without its facts. */
@Component
class ImportWork implements HomeItems {
    private final JdbcClient jdbc;

    ImportWork(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        if (!actor.has(Role.ANALYST)) {
            return List.of();
        }
        if (jdbc.sql("select not exists (select from import where state in ('DRAFT', 'RECORDED'))")
                .query(Boolean.class)
                .single()) {
            return List.of(HomeItem.task("Import the first files", "/imports"));
        }
        return jdbc.sql("select id, title from import where state = 'DRAFT' and sent_by = ? order by id")
                .param(actor.name())
                .query((row, n) -> HomeItem.task(
                        "Record or discard the import of " + row.getString("title"), "/imports/" + row.getLong("id")))
                .list();
    }
}
