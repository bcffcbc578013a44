package dev.gavel.governance.registers;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Policies, Index Terminations: an index ends on a stated ground and with notice, and its history is kept. */
@Component
@Order(7)
public class Terminations implements Register {
    public static final String CODE = "terminations";

    private final RegisterStore store;

    Terminations(RegisterStore store) {
        this.store = store;
    }

    /**
     * A time during which an index is not calculated.
     *
     * @param lastDay the last day that has a level
     * @param resumes the first day that has one again; null if there is none
     */
    public record Pause(
            String index,
            String ground,
            LocalDate lastDay,
            @Nullable LocalDate resumes) {
        public boolean covers(LocalDate day) {
            return day.isAfter(lastDay) && (resumes == null || day.isBefore(resumes));
        }
    }

    /** Whether the day is after the index's last day, and before any resumption. */
    public boolean isTerminated(String index, LocalDate day) {
        return terminatedOn(day).test(index);
    }

    /** {@link #isTerminated} for many index codes. */
    Predicate<String> terminatedOn(LocalDate day) {
        Set<String> ended = pauses().stream()
                .filter(pause -> pause.covers(day))
                .map(Pause::index)
                .collect(Collectors.toSet());
        return ended::contains;
    }

    /** Every termination that has carried, in that order, each with its resumption. */
    public List<Pause> pauses() {
        List<Pause> pauses = new ArrayList<>();
        for (RegisterEntry entry : store.carried(CODE, Resumptions.CODE)) {
            String index = entry.get("index");
            if (entry.register().equals(CODE)) {
                pauses.add(new Pause(index, entry.get("ground"), entry.wording().date("last_day"), null));
            } else {
                pauses.replaceAll(pause -> pause.index().equals(index) && pause.resumes() == null
                        ? new Pause(
                                index,
                                pause.ground(),
                                pause.lastDay(),
                                entry.wording().date("first_day"))
                        : pause);
            }
        }
        return pauses;
    }

    public List<Pause> pauses(String index) {
        return pauses().stream().filter(pause -> pause.index().equals(index)).toList();
    }

    /** The index's termination that no resumption has answered. */
    public Optional<Pause> standing(String index) {
        return pauses(index).stream().filter(pause -> pause.resumes() == null).findFirst();
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public String title() {
        return "Terminations";
    }

    @Override
    public String purpose() {
        return "Indices that have been discontinued. After its last day an index is neither rebalanced nor calculated;"
                + " its levels, files and decisions are kept.";
    }

    @Override
    public String rationaleHint() {
        return "The likely impact on the market, and any consultation with it. This is not announced.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        return List.of(
                Field.choice("index", "Index", Oversight.indices(rulebook)),
                Field.choice("ground", "Ground", Oversight.grounds(rulebook)),
                Field.of(Field.Kind.DATE, "last_day", "Last day")
                        .hint("The last day with a level. The notice period counts from the day the motion carries."),
                Field.of(Field.Kind.LINE, "alternatives", "Alternatives")
                        .optional()
                        .hint("Other indices that its users might consider."));
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        String index = answers.getOrDefault("index", "");
        return new Wording("Termination of " + index + " after " + answers.get("last_day"), List.of(index), answers);
    }

    @Override
    public void confirm(Wording wording, Rulebook rulebook, LocalDate today) {
        String index = wording.get("index");
        standing(index).ifPresent(pause -> {
            throw new BadInput("Index: " + index + " already has a last day, " + pause.lastDay() + ".");
        });
        int notice = Oversight.termination(rulebook, wording.get("ground")).whole("notice_days");
        if (wording.date("last_day").isBefore(today.plusDays(notice))) {
            throw new BadInput("Last day: the notice on this ground is " + notice + " days, so it can be "
                    + today.plusDays(notice) + " at the earliest.");
        }
    }

    @Override
    public LocalDate announcedFor(RegisterEntry entry) {
        return entry.wording().date("last_day");
    }
}
