package dev.gavel.governance.audit;

import dev.gavel.governance.platform.Role;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What is to be said of one change or decision. The log adds its number, the time and who acted. */
public final class AuditEntry {
    /** The registers that Article 8 of the EU Benchmarks Regulation asks for. */
    public enum Register {
        DISCRETION,
        EXPERT_JUDGMENT,
        DISREGARDED_INPUT
    }

    final String kind;
    final String sentence;
    final SortedSet<String> bonds = new TreeSet<>();
    final Map<String, String> content = new LinkedHashMap<>();

    @Nullable
    String index;

    @Nullable
    String link;

    @Nullable
    String why;

    @Nullable
    Object before;

    @Nullable
    Object after;

    @Nullable
    Register register;

    @Nullable
    Role role;

    boolean decision;

    private AuditEntry(String kind, String sentence) {
        this.kind = kind;
        this.sentence = sentence;
    }

    /**
     * Starts an entry.
     *
     * @param kind the subject and a past participle, as in {@code motion.carried}
     * @param sentence what happened, whole and readable beside the actor's name: "Voted for the March rebalance."
     */
    public static AuditEntry of(String kind, String sentence) {
        return new AuditEntry(kind, sentence);
    }

    public AuditEntry index(@Nullable String code) {
        index = code;
        return this;
    }

    public AuditEntry bond(@Nullable String id) {
        return id == null ? this : bonds(List.of(id));
    }

    /** Puts the entry in the story of each of these bonds. */
    public AuditEntry bonds(Collection<String> ids) {
        bonds.addAll(ids);
        return this;
    }

    /** The console path of the subject, as in {@code /motions/12}. Entries with one link make the subject's history. */
    public AuditEntry link(@Nullable String path) {
        link = path;
        return this;
    }

    public AuditEntry why(@Nullable String reason) {
        why = reason;
        return this;
    }

    /** The state before the change: text, a map or a record, written as JSON. Never a secret. */
    public AuditEntry before(@Nullable Object state) {
        before = state;
        return this;
    }

    public AuditEntry after(@Nullable Object state) {
        after = state;
        return this;
    }

    /**
     * Names stored content, which an export then carries. Under the name {@code determination}, the export also carries
     * the inputs, rulebook and result that the determination names, and an auditor can replay it.
     */
    public AuditEntry content(String name, String hash) {
        content.put(name, hash);
        return this;
    }

    public AuditEntry register(Register kept) {
        register = kept;
        return this;
    }

    /** The one role in which the actor acted. Without it, the log has every role that the actor held. */
    public AuditEntry as(Role acting) {
        role = acting;
        return this;
    }

    /** Marks a decision: a checkpoint is signed in the same transaction. */
    public AuditEntry decision() {
        decision = true;
        return this;
    }
}
