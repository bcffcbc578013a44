package dev.gavel.governance.registers;

import dev.gavel.governance.platform.IntegrityCheck;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Holds each register entry against the motion that decided it. */
@Component
class RegisterIntegrity implements IntegrityCheck {
    private final JdbcClient jdbc;

    RegisterIntegrity(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public String subject() {
        return "Registers";
    }

    @Override
    public List<String> problems() {
        return jdbc.sql("""
                        select m.id from motion m left join register_entry e on e.motion_id = m.id
                        where (m.kind = ? or e.id is not null)
                          and (encode(sha256(convert_to(e.content, 'UTF8')), 'hex') is distinct from m.content_hash
                               or (e.carried_at is not null) <> (m.state = 'CARRIED'))
                        order by m.id""")
                .param(RegisterMotions.KIND)
                .query((row, n) ->
                        "The register entry of motion " + row.getLong(1) + " is not as the committee left it.")
                .list();
    }
}
