package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.NotFound;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Who governs each index, and so who may see its unannounced matters. */
@Service
public class Committees {
    private final JdbcClient jdbc;
    private final JsonMapper json;

    Committees(JdbcClient jdbc, JsonMapper json) {
        this.jdbc = jdbc;
        this.json = json;
    }

    public Remits remits() {
        return new Remits(jdbc.sql("select * from committee order by lower(charter ->> 'name')")
                .query((row, n) -> new Committee(
                        row.getLong("id"),
                        row.getInt("revision"),
                        json.readValue(row.getString("charter"), Charter.class)))
                .list());
    }

    public Committee byId(long id) {
        return remits().byId(id).orElseThrow(() -> new NotFound("There is no committee " + id + "."));
    }

    /** Whether the actor is on the index's committee, is one of its analysts, or is in compliance. */
    public boolean maySee(Actor actor, String index) {
        return remits().maySee(actor, index);
    }

    /** {@link #maySee} for many index codes, from one query. */
    public Predicate<String> sight(Actor actor) {
        Remits remits = remits();
        return index -> remits.maySee(actor, index);
    }

    /** Throws {@link NotFound}, which does not give away that there is something to see. */
    public void requireSight(Actor actor, String index) {
        if (!maySee(actor, index)) {
            throw new NotFound("There is no such matter, or it is confidential to another committee.");
        }
    }

    long insert(Charter charter) {
        return jdbc.sql("insert into committee (charter) values (?::jsonb) returning id")
                .param(json.writeValueAsString(charter))
                .query(Long.class)
                .single();
    }

    void update(long id, Charter charter) {
        jdbc.sql("update committee set charter = ?::jsonb, revision = revision + 1 where id = ?")
                .params(json.writeValueAsString(charter), id)
                .update();
    }

    /** Keeps every charter as it is until the transaction ends, so that no motion goes to the wrong roll. */
    Remits held() {
        jdbc.sql("lock table committee in row share mode").update();
        return remits();
    }

    Remits heldForChange() {
        jdbc.sql("lock table committee in exclusive mode").update();
        return remits();
    }
}
