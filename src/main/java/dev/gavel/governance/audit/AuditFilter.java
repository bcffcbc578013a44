package dev.gavel.governance.audit;

import dev.gavel.engine.BadInput;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A selection of entries. A blank or missing part selects everything.
 *
 * @param kind a whole kind, or its subject alone, as in {@code motion}
 * @param q words that the entry holds
 * @param from the first day, in UTC
 * @param to the last day, in UTC
 */
public record AuditFilter(
        @Nullable String q,
        @Nullable String index,
        @Nullable String bond,
        @Nullable String person,
        @Nullable String kind,
        @Nullable String link,
        AuditEntry.@Nullable Register register,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {

    public static final AuditFilter ALL = of(null, null, null);

    public AuditFilter {
        q = given(q);
        index = given(index);
        bond = given(bond);
        person = given(person);
        kind = given(kind);
        link = given(link);
    }

    public static AuditFilter of(@Nullable String index, @Nullable LocalDate from, @Nullable LocalDate to) {
        return new AuditFilter(null, index, null, null, null, null, null, from, to);
    }

    public static AuditFilter ofBond(String bond) {
        return new AuditFilter(null, null, bond, null, null, null, null, null, null);
    }

    static AuditFilter ofKind(String kind) {
        return new AuditFilter(null, null, null, null, kind, null, null, null, null);
    }

    static AuditFilter ofLink(String link) {
        return new AuditFilter(null, null, null, null, null, link, null, null, null);
    }

    /** The parts that are given, by name. */
    public Map<String, String> parts() {
        Map<String, String> parts = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> add = (name, value) -> {
            if (value != null) {
                parts.put(name, value.toString());
            }
        };
        add.accept("q", q);
        add.accept("index", index);
        add.accept("bond", bond);
        add.accept("person", person);
        add.accept("kind", kind);
        add.accept("link", link);
        add.accept("register", register);
        add.accept("from", from);
        add.accept("to", to);
        return parts;
    }

    /** Refuses a period that ends before it starts, which would otherwise look like a quiet one. */
    public AuditFilter checked() {
        if (from != null && to != null && to.isBefore(from)) {
            throw new BadInput("The period ends on " + to + ", before it starts on " + from + ".");
        }
        return this;
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
