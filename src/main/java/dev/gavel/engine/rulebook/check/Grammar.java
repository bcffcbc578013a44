package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Expression;
import dev.gavel.engine.rulebook.dmn.Expression.Use;
import dev.gavel.engine.rulebook.dmn.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.api.feel.runtime.events.FEELEvent;
import org.kie.dmn.feel.FEEL;
import org.kie.dmn.feel.codegen.feel11.ProcessedUnaryTest;
import org.kie.dmn.feel.lang.CompilerContext;
import org.kie.dmn.feel.lang.ast.ASTNode;
import org.kie.dmn.feel.lang.impl.FEELBuilder;
import org.kie.dmn.feel.lang.types.BuiltInType;

/** Asks Drools' parser about one expression that the guard has passed, so that an error can be shown in its place. */
final class Grammar {
    private final DmnFile file;
    private final Map<String, Optional<ASTNode>> seen = new HashMap<>();

    Grammar(DmnFile file) {
        this.file = file;
    }

    /** The type is that of the column which a condition tests. */
    Optional<Finding> check(Expression expression, @Nullable Type column) {
        boolean tests = expression.use() == Use.CONDITION || expression.use() == Use.ALLOWED;
        Optional<ASTNode> tree = parsed(expression.text(), tests);
        if (tree.isEmpty()) {
            String examples =
                    tests ? "\"USD\", \"EUR\" or >= 10 or [1..5] or not(\"none\") or -" : "\"PASS\" or 0.03 or true";
            return Optional.of(expression
                    .place()
                    .error("%s cannot be read. Write it like %s".formatted(expression.text(), examples)));
        }
        Typing typing = new Typing(file, column);
        if (tests) {
            typing.cell(tree.get());
        } else {
            typing.of(tree.get());
        }
        return typing.problem().map(expression.place()::error);
    }

    /** Null where it is not known. A heading that is only a name needs no parser. */
    @Nullable
    Type typeOf(String heading) {
        return file.names().contains(heading)
                ? Type.of(Domain.kindOf(file, heading))
                : parsed(heading, false).map(new Typing(file, null)::of).orElse(null);
    }

    private Optional<ASTNode> parsed(String text, boolean tests) {
        return seen.computeIfAbsent(tests + text, key -> parse(text, tests));
    }

    private Optional<ASTNode> parse(String text, boolean tests) {
        List<FEELEvent> events = new ArrayList<>();
        FEEL feel = FEELBuilder.builder().build();
        feel.addListener(events::add);
        CompilerContext context = feel.newCompilerContext();
        file.names().forEach(name -> context.addInputVariableType(name, BuiltInType.UNKNOWN));
        context.addInputVariableType("?", BuiltInType.UNKNOWN);
        try {
            ASTNode tree = tests
                    ? ((ProcessedUnaryTest) feel.processUnaryTests(text, context))
                            .getInterpreted()
                            .getASTNode()
                    : feel.processExpression(text, context).getInterpreted().getASTNode();
            return Optional.ofNullable(tree)
                    .filter(read ->
                            events.stream().noneMatch(event -> event.getSeverity() == FEELEvent.Severity.ERROR));
        } catch (RuntimeException unreadable) {
            return Optional.empty();
        }
    }
}
