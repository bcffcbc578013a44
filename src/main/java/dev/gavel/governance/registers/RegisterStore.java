package dev.gavel.governance.registers;

import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The rows of every register's entries. */
@Component
class RegisterStore {
    private final JdbcClient jdbc;
    private final Clock clock;

    RegisterStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    long nextId() {
        return jdbc.sql("select nextval('register_entry_number')")
                .query(Long.class)
                .single();
    }

    /** Returns false if the motion has its entry already, as after a second click. */
    boolean insert(long id, String register, String content, long motionId) {
        return jdbc.sql("insert into register_entry values (?, ?, ?, ?) on conflict (motion_id) do nothing")
                        .params(id, register, content, motionId)
                        .update()
                == 1;
    }

    /** Makes entries carry one at a time, so that each is confirmed against the last. */
    void lock() {
        Sql.lock(jdbc, "registers", "");
    }

    void markCarried(long id) {
        jdbc.sql("update register_entry set carried_at = ? where id = ?")
                .params(Sql.at(clock.instant()), id)
                .update();
    }

    Optional<RegisterEntry> find(String register, long id) {
        return select("register = ? and id = ?", register, id).stream().findFirst();
    }

    RegisterEntry ofMotion(long motionId) {
        return select("motion_id = ?", motionId).get(0);
    }

    List<RegisterEntry> newestFirst(String register) {
        return select("register = ? order by id desc", register);
    }

    /** In the order they carried. */
    List<RegisterEntry> carried(String... registers) {
        return select("register = any(?) and carried_at is not null order by carried_at, id", (Object) registers);
    }

    List<RegisterEntry> carriedBy(Instant moment) {
        return select("carried_at <= ? order by carried_at, id", Sql.at(moment));
    }

    private List<RegisterEntry> select(String condition, Object... values) {
        return jdbc.sql("select * from register_entry where " + condition)
                .params(values)
                .query((row, n) -> {
                    Instant carried = Sql.instantOrNull(row, "carried_at");
                    return new RegisterEntry(
                            row.getLong("id"),
                            row.getString("register"),
                            JsonMapper.shared().readValue(row.getString("content"), Wording.class),
                            row.getLong("motion_id"),
                            carried == null ? null : LocalDate.ofInstant(carried, clock.getZone()));
                })
                .list();
    }
}
