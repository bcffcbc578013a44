package dev.gavel.governance.authoring;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * The approved rules. Every rulebook given out is in the content store under its hash. Only content is cached, never
 * what is in force, so all nodes agree.
 */
@Service
public class Rulebooks {
    private final JdbcClient jdbc;
    private final ContentStore content;
    private final Clock clock;
    private final Cache<String, Rulebook> recent =
            CacheBuilder.newBuilder().maximumSize(32).build();

    Rulebooks(JdbcClient jdbc, ContentStore content, Clock clock) {
        this.jdbc = jdbc;
        this.content = content;
        this.clock = clock;
    }

    public Rulebook inForce(LocalDate day) {
        return byHash(jdbc.sql("""
                        select hash from rulebook_period
                        where version = (select max(number) from rule_version) and starts <= ?
                        order by starts desc limit 1""")
                .param(day)
                .query(String.class)
                .optional()
                .orElseThrow(() -> new BadInput("No rules are in force on " + day + ".")));
    }

    /** The rules of a day, from the versions that had been recorded by a moment. The first version always counts. */
    public Rulebook inForce(LocalDate day, Instant knownAt) {
        return byHash(
                jdbc.sql("""
                        select hash from rulebook_period
                        where version = (select coalesce(max(number), 1) from rule_version where recorded_at <= ?) and starts <= ?
                        order by starts desc limit 1""").params(Sql.at(knownAt), day).query(String.class).single());
    }

    public Rulebook today() {
        return inForce(LocalDate.now(clock));
    }

    /** The rules once every approved version has taken effect. */
    public Rulebook latest() {
        return inForce(LocalDate.of(9999, 12, 31));
    }

    /** An index as it is defined today; {@link NotFound} if there is none. */
    public IndexDefinition index(String code) {
        return today().findIndex(code).orElseThrow(() -> new NotFound("There is no index " + code + "."));
    }

    public Rulebook byHash(String hash) {
        Rulebook rulebook = recent.getIfPresent(hash);
        if (rulebook == null) {
            rulebook = Rulebook.fromBytes(content.bytes(hash));
            recent.put(hash, rulebook);
        }
        return rulebook;
    }
}
