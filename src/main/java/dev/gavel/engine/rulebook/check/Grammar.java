package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.dmn.Expression;
import dev.gavel.engine.rulebook.dmn.Expression.Use;
import dev.gavel.engine.rulebook.dmn.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kie.dmn.api.feel.runtime.events.FEELEvent;
import org.kie.dmn.feel.FEEL;
import org.kie.dmn.feel.lang.CompilerContext;
import org.kie.dmn.feel.lang.impl.FEELBuilder;
import org.kie.dmn.feel.lang.types.BuiltInType;

/** Asks Drools' parser about one expression that the guard has passed, so that an error can be shown in its place. */
final class Grammar {
    private final List<String> names;
    private final Map<String, Boolean> seen = new HashMap<>();

    Grammar(List<String> names) {
        this.names = names;
    }

    Optional<Finding> check(Expression expression) {
        boolean tests = expression.use() == Use.CONDITION || expression.use() == Use.ALLOWED;
        if (seen.computeIfAbsent(tests + expression.text(), key -> parses(expression.text(), tests))) {
            return Optional.empty();
        }
        String examples =
                tests ? "\"USD\", \"EUR\" or >= 10 or [1..5] or not(\"none\") or -" : "\"PASS\" or 0.03 or true";
        return Optional.of(
                expression.place().error("%s cannot be read. Write it like %s".formatted(expression.text(), examples)));
    }

    private boolean parses(String text, boolean tests) {
        List<FEELEvent> events = new ArrayList<>();
        FEEL feel = FEELBuilder.builder().build();
        feel.addListener(events::add);
        CompilerContext context = feel.newCompilerContext();
        names.forEach(name -> context.addInputVariableType(name, BuiltInType.UNKNOWN));
        context.addInputVariableType("?", BuiltInType.UNKNOWN);
        try {
            if (tests) {
                feel.processUnaryTests(text, context);
            } else {
                feel.compile(text, context);
            }
        } catch (RuntimeException unreadable) {
            return false;
        }
        return events.stream().noneMatch(event -> event.getSeverity() == FEELEvent.Severity.ERROR);
    }
}
