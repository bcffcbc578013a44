package dev.gavel.governance.notices;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Role;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Who receives notices by e-mail. */
@Service
@Transactional
public class Subscribers {
    private final JdbcClient jdbc;
    private final AuditLog audit;

    Subscribers(JdbcClient jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    /** An empty index stands for every index. */
    public record Subscriber(long id, String address, String index) {}

    public List<Subscriber> all(Actor actor) {
        actor.require(Role.ADMINISTRATOR, Role.COMPLIANCE);
        return jdbc.sql("select id, address, index_code as index from subscriber order by lower(address), index_code")
                .query((row, n) -> new Subscriber(row.getLong(1), row.getString(2), row.getString(3)))
                .list();
    }

    public Subscriber add(Actor actor, @Nullable String typedAddress, @Nullable String typedIndex) {
        actor.require(Role.ADMINISTRATOR);
        Problems problems = new Problems();
        String address = problems.line("Address", typedAddress);
        String index = problems.optionalLine("Index", typedIndex);
        problems.addIf(
                !address.isEmpty() && !isAddress(address), "Address: \"" + address + "\" is not an e-mail address.");
        problems.raise();
        long id = jdbc.sql(
                        "insert into subscriber (address, index_code) values (?, ?) on conflict do nothing returning id")
                .params(address, index)
                .query(Long.class)
                .optional()
                .orElseThrow(() -> new BadInput("Address: " + address + " receives these notices already."));
        Subscriber added = new Subscriber(id, address, index);
        audit.record(
                actor,
                AuditEntry.of("subscriber.added", "Subscribed " + address + " to notices.")
                        .after(added));
        return added;
    }

    public void remove(Actor actor, long id) {
        actor.require(Role.ADMINISTRATOR);
        Subscriber gone = jdbc.sql("delete from subscriber where id = ? returning address, index_code")
                .param(id)
                .query((row, n) -> new Subscriber(id, row.getString(1), row.getString(2)))
                .optional()
                .orElseThrow(() -> new NotFound("There is no subscriber " + id + "."));
        audit.record(
                actor,
                AuditEntry.of("subscriber.removed", "Unsubscribed " + gone.address() + ".")
                        .before(gone));
    }

    private static boolean isAddress(String text) {
        try {
            InternetAddress address = new InternetAddress(text, true);
            // Jakarta Mail accepts other letters here, but sends in ASCII.
            return !address.isGroup()
                    && address.getAddress().equals(text)
                    && US_ASCII.newEncoder().canEncode(text);
        } catch (AddressException malformed) {
            return false;
        }
    }
}
