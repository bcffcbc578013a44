package dev.gavel.engine.rulebook;

import dev.gavel.engine.BadInput;
import java.util.List;

/** A rulebook that cannot give an answer. The run stops, since any guess could be a wrong index. */
public final class RuleError extends BadInput {
    public RuleError(String problem) {
        super(problem);
    }

    public RuleError(List<String> problems) {
        super(problems);
    }
}
