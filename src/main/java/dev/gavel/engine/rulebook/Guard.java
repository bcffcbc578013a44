package dev.gavel.engine.rulebook;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Inspection;
import java.util.List;

/** Refuses DMN that could call Java, read a file or the clock, loop, or fill the heap. It stands before every compile. */
public final class Guard {
    private static final int MOST_PROBLEMS = 50;

    private Guard() {}

    public static void inspect(String file, String xml) {
        List<Finding> refusals;
        try {
            refusals = Inspection.refusals(file, xml);
        } catch (BadInput unreadable) {
            throw new RuleError(unreadable.problems());
        }
        if (!refusals.isEmpty()) {
            throw new RuleError(refusals.stream()
                    .limit(MOST_PROBLEMS)
                    .map(Finding::toString)
                    .toList());
        }
    }
}
