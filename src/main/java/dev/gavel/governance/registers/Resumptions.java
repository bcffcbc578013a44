package dev.gavel.governance.registers;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Policies, Index Terminations: an index that ran short of securities may resume. */
@Component
@Order(8)
class Resumptions implements Register {
    static final String CODE = "resumptions";

    private final Terminations terminations;

    Resumptions(Terminations terminations) {
        this.terminations = terminations;
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public String title() {
        return "Resumptions";
    }

    @Override
    public String purpose() {
        return "Terminated indices that are calculated again, where their ground allows it. Resuming on the day after"
                + " the last day calls a termination off, on any ground.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        return List.of(
                Field.choice("index", "Index", Oversight.indices(rulebook)),
                Field.of(Field.Kind.DATE, "first_day", "First day"));
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        String index = answers.getOrDefault("index", "");
        return new Wording("Resumption of " + index + " from " + answers.get("first_day"), List.of(index), answers);
    }

    @Override
    public void confirm(Wording wording, Rulebook rulebook, LocalDate today) {
        String index = wording.get("index");
        Terminations.Pause pause =
                terminations.standing(index).orElseThrow(() -> new BadInput("Index: " + index + " is not terminated."));
        LocalDate first = wording.date("first_day");
        if (!first.isAfter(today) || !first.isAfter(pause.lastDay())) {
            throw new BadInput("First day: it must be after today, and after the last day, " + pause.lastDay() + ".");
        }
        boolean callsOff = first.equals(pause.lastDay().plusDays(1));
        if (!callsOff && !Oversight.termination(rulebook, pause.ground()).flag("may_resume")) {
            throw new BadInput("Index: one that ended on the ground \"" + pause.ground() + "\" does not resume.");
        }
    }

    @Override
    public LocalDate announcedFor(RegisterEntry entry) {
        return entry.wording().date("first_day");
    }
}
