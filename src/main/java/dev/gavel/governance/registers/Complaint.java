package dev.gavel.governance.registers;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A complaint about an index or its administration.
 *
 * @param index empty if it is about no one index
 * @param involved the people it concerns, who can neither see nor handle it
 * @param finding null until it is answered
 */
public record Complaint(
        long id,
        String complainant,
        String index,
        LocalDate received,
        LocalDate due,
        String summary,
        List<String> involved,
        String recordedBy,
        @Nullable String handler,
        @Nullable Finding finding,
        String response,
        @Nullable LocalDate answered) {

    public enum Finding {
        UPHELD,
        PARTLY_UPHELD,
        NOT_UPHELD;

        public String label() {
            return name().charAt(0)
                    + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** What was received. Naming a motion adds its mover and voters to those involved. */
    public record Receipt(
            @Nullable String complainant,
            @Nullable String index,
            @Nullable LocalDate received,
            @Nullable String summary,
            @Nullable Long motion,
            @Nullable List<String> involved) {}

    public String page() {
        return "/complaints/" + id;
    }

    public String standing() {
        if (finding != null) {
            return finding.label();
        }
        return handler == null ? "Needs a handler" : "With " + handler;
    }

    boolean isOpenTo(Actor actor) {
        return !involved.contains(actor.name())
                && (actor.has(Role.COMPLIANCE)
                        || actor.name().equals(handler)
                        || actor.name().equals(recordedBy));
    }
}
