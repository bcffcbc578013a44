package dev.gavel.governance.registers;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Policies, Internal Reviews of Methodology: each index is reviewed in every period, and any review restarts it. */
@Component
@Order(6)
public class Reviews implements Register, HomeItems {
    private static final String CODE = "reviews";
    private static final int DAYS_OF_WARNING = 60;

    private final RegisterStore store;
    private final Terminations terminations;
    private final Rulebooks rulebooks;
    private final Committees committees;
    private final JdbcClient jdbc;
    private final Clock clock;

    Reviews(
            RegisterStore store,
            Terminations terminations,
            Rulebooks rulebooks,
            Committees committees,
            JdbcClient jdbc,
            Clock clock) {
        this.store = store;
        this.terminations = terminations;
        this.rulebooks = rulebooks;
        this.committees = committees;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** With no review on record, the period runs from the first time the audit log mentions the index. */
    public record Due(String index, @Nullable LocalDate lastReviewed, LocalDate due, boolean overdue) {}

    /** Each index that is still running, the most pressing first. */
    public List<Due> schedule() {
        LocalDate today = LocalDate.now(clock);
        Rulebook rulebook = rulebooks.inForce(today);
        Map<String, LocalDate> reviewed = new HashMap<>();
        for (RegisterEntry entry : store.carried(CODE)) {
            LocalDate held = entry.wording().date("held");
            entry.wording().indices().forEach(index -> reviewed.merge(index, held, (a, b) -> a.isAfter(b) ? a : b));
        }
        Predicate<String> ended = terminations.terminatedOn(today);
        return Oversight.indices(rulebook).stream()
                .filter(ended.negate())
                .map(index -> {
                    LocalDate last = reviewed.get(index);
                    LocalDate from = last == null ? firstMention(index).orElse(today) : last;
                    LocalDate due = Oversight.deadline(rulebook, "methodology review", from);
                    return new Due(index, last, due, due.isBefore(today));
                })
                .sorted(Comparator.comparing(Due::due))
                .toList();
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        if (!actor.has(Role.CHAIR, Role.COMPLIANCE)) {
            return List.of();
        }
        LocalDate soon = LocalDate.now(clock).plusDays(DAYS_OF_WARNING);
        Predicate<String> sight = committees.sight(actor);
        return schedule().stream()
                .filter(review -> review.due().isBefore(soon) && sight.test(review.index()))
                .map(review -> HomeItem.task("Review the methodology", "/registers/" + CODE)
                        .about(review.index())
                        .due(review.due()))
                .toList();
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public String title() {
        return "Methodology reviews";
    }

    @Override
    public String purpose() {
        return "The regular check that each index still meets its objective. A carried review, on cycle or off,"
                + " sets the next due date.";
    }

    @Override
    public String rationaleHint() {
        return "The findings: whether the index meets its objective, and whether its data and methodology still work.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        return List.of(
                new Field("indices", "Indices", Field.Kind.CHOICES, true, "", Oversight.indices(rulebook)),
                Field.of(Field.Kind.DATE, "held", "Held on"),
                Field.choice("outcome", "Outcome", List.of("no change needed", "changes to be considered")));
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        if (LocalDate.parse(answers.getOrDefault("held", "")).isAfter(today)) {
            throw new BadInput("Held on: a review is recorded once it has taken place.");
        }
        List<String> indices = Field.words(answers.getOrDefault("indices", ""));
        return new Wording("Methodology review of " + Wording.naming(indices, "indices"), indices, answers);
    }

    @Override
    public @Nullable LocalDate announcedFor(RegisterEntry entry) {
        return null;
    }

    private Optional<LocalDate> firstMention(String index) {
        return jdbc.sql("select at from audit_entry where index_code = ? order by seq limit 1")
                .param(index)
                .query(String.class)
                .optional()
                .map(at -> LocalDate.ofInstant(Instant.parse(at), clock.getZone()));
    }
}
