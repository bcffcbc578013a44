package dev.gavel.engine.rulebook;

import dev.gavel.engine.rulebook.check.DmnCheck;
import dev.gavel.engine.rulebook.dmn.Finding;
import java.util.List;

/**
 * Stands before every compile. It refuses DMN that could call Java, read a file or the clock, loop or fill the heap, and
 * cells that would quietly match the wrong bonds, such as text in a column of numbers.
 */
public final class Guard {
    private static final int MOST_PROBLEMS = 50;

    private Guard() {}

    public static void inspect(String file, String xml) {
        List<Finding> refusals = DmnCheck.refusals(file, xml);
        if (!refusals.isEmpty()) {
            throw new RuleError(refusals.stream()
                    .limit(MOST_PROBLEMS)
                    .map(Finding::toString)
                    .toList());
        }
    }
}
