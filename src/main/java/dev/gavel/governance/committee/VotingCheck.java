package dev.gavel.governance.committee;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Finds a change to the voting tables that would leave a committee unable to decide, even to undo that change. */
@Component
public class VotingCheck {
    private final Committees committees;

    VotingCheck(Committees committees) {
        this.committees = committees;
    }

    /** A sentence for each fault in how a rulebook would treat unanimous votes on a kind of motion. */
    public List<String> problems(Rulebook rulebook, String kind) {
        int voters = committees
                .remits()
                .general()
                .map(general -> general.charter().members().size())
                .orElse(0);
        return problems(rulebook, kind, Math.max(2, voters));
    }

    static List<String> problems(Rulebook rulebook, String kind, int voters) {
        String all = "By these voting tables, a motion that all " + voters + " members vote ";
        try {
            List<String> problems = new ArrayList<>();
            if (VotingRules.verdict(rulebook, kind, new Tally(voters, 0, 0, 0)).state() != Motion.State.CARRIED) {
                problems.add(all + "for would not carry, so no rule could ever be changed again.");
            }
            if (VotingRules.verdict(rulebook, kind, new Tally(0, voters, 0, 0)).state() != Motion.State.FAILED) {
                problems.add(all + "against would not fail.");
            }
            return problems;
        } catch (BadInput broken) {
            return broken.problems();
        }
    }
}
