package dev.gavel.governance.platform;

import java.util.Optional;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Facts about the installation itself, shared by its nodes. */
@Component
@DependsOnDatabaseInitialization
public class Settings {
    private final JdbcClient jdbc;

    Settings(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<String> get(String name) {
        return jdbc.sql("select value from setting where name = ?")
                .param(name)
                .query(String.class)
                .optional();
    }

    public void set(String name, String value) {
        jdbc.sql("insert into setting values (?, ?) on conflict (name) do update set value = excluded.value")
                .params(name, value)
                .update();
    }

    /** Sets the value unless there is one, and returns the one that stands. */
    public String keepFirst(String name, String value) {
        jdbc.sql("insert into setting values (?, ?) on conflict do nothing")
                .params(name, value)
                .update();
        return get(name).orElseThrow();
    }
}
