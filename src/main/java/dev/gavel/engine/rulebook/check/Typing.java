package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.dmn.DmnFile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.lang.ast.ASTNode;
import org.kie.dmn.feel.lang.ast.AtLiteralNode;
import org.kie.dmn.feel.lang.ast.BaseNode;
import org.kie.dmn.feel.lang.ast.BetweenNode;
import org.kie.dmn.feel.lang.ast.BooleanNode;
import org.kie.dmn.feel.lang.ast.FunctionInvocationNode;
import org.kie.dmn.feel.lang.ast.IfExpressionNode;
import org.kie.dmn.feel.lang.ast.InNode;
import org.kie.dmn.feel.lang.ast.InfixOpNode;
import org.kie.dmn.feel.lang.ast.ListNode;
import org.kie.dmn.feel.lang.ast.NameRefNode;
import org.kie.dmn.feel.lang.ast.NumberNode;
import org.kie.dmn.feel.lang.ast.PathExpressionNode;
import org.kie.dmn.feel.lang.ast.QualifiedNameNode;
import org.kie.dmn.feel.lang.ast.RangeNode;
import org.kie.dmn.feel.lang.ast.SignedUnaryNode;
import org.kie.dmn.feel.lang.ast.StringNode;
import org.kie.dmn.feel.lang.ast.UnaryTestListNode;
import org.kie.dmn.feel.lang.ast.UnaryTestNode;
import org.kie.dmn.feel.lang.ast.UnaryTestNode.UnaryOperator;

/**
 * Follows the types through one parsed expression. Drools takes a comparison across types for "no match" and reports
 * nothing, so a row that holds one would be passed over for every bond. A type that is not known is null, and fits all.
 */
final class Typing {
    private final DmnFile file;
    private final @Nullable Type column;
    private @Nullable String problem;

    /** The column's type is that of {@code ?}. */
    Typing(DmnFile file, @Nullable Type column) {
        this.file = file;
        this.column = column;
    }

    /** The first one met. */
    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    /** A condition's cell. */
    void cell(ASTNode node) {
        if (node instanceof UnaryTestNode test && test.getOperator() != UnaryOperator.NOT) {
            ASTNode value = test.getValue();
            if (value instanceof ListNode list && list.getElements().stream().anyMatch(e -> of(e) == Type.NUMBER)) {
                // Drools compares their digits, so that 5.0 is not in [5, 6].
                refuse("Write a list of numbers without brackets, as in 1, 5, or a range as [1..5]");
            } else if (test.getOperator() != UnaryOperator.TEST
                    && value.getText().matches("[\\d.]+\\s*-\\s*[\\d.]+")) {
                refuse("FEEL reads " + value.getText() + " as a subtraction. Write a range as [1..5]");
            }
            test(test, column);
        } else if (node instanceof UnaryTestListNode || node instanceof UnaryTestNode || node instanceof ListNode) {
            Arrays.stream(node.getChildrenNode()).forEach(this::cell);
        } else {
            test(node, column);
        }
    }

    @Nullable
    Type of(ASTNode node) {
        if (node instanceof NumberNode) {
            return Type.NUMBER;
        } else if (node instanceof StringNode) {
            return Type.STRING;
        } else if (node instanceof BooleanNode) {
            return Type.BOOLEAN;
        } else if (node instanceof AtLiteralNode at) {
            return Type.ofTemporal(at.getStringLiteral().getValue());
        } else if (node instanceof NameRefNode || node instanceof QualifiedNameNode) {
            return ofName(words(node));
        } else if (node instanceof PathExpressionNode path) {
            of(path.getExpression());
            return ofName(words(node));
        } else if (node instanceof SignedUnaryNode signed) {
            return of(signed.getExpression());
        } else if (node instanceof InfixOpNode infix) {
            return ofInfix(infix);
        } else if (node instanceof FunctionInvocationNode call) {
            return ofCall(call);
        } else if (node instanceof IfExpressionNode choice) {
            agree(of(choice.getCondition()), Type.BOOLEAN);
            Type then = of(choice.getThenExpression());
            return of(choice.getElseExpression()) == then ? then : null;
        } else if (node instanceof BetweenNode between) {
            Type value = of(between.getValue());
            agree(value, of(between.getStart()));
            agree(value, of(between.getEnd()));
            return Type.BOOLEAN;
        } else if (node instanceof InNode in) {
            test(in.getExprs(), of(in.getValue()));
            return Type.BOOLEAN;
        } else if (node instanceof ListNode list) {
            list.getElements().forEach(this::of);
        }
        return null;
    }

    private void test(ASTNode node, @Nullable Type tested) {
        if (node instanceof UnaryTestNode test && test.getOperator() == UnaryOperator.TEST) {
            of(test.getValue());
        } else if (node instanceof UnaryTestListNode
                || node instanceof UnaryTestNode
                || node instanceof ListNode
                || node instanceof RangeNode) {
            Arrays.stream(node.getChildrenNode()).forEach(part -> test(part, tested));
        } else {
            agree(tested, of(node));
        }
    }

    private @Nullable Type ofName(String name) {
        int dot = name.lastIndexOf('.');
        if (dot > 0 && file.table(name.substring(0, dot)).isEmpty()) {
            // The guard lets a dot lead only to a table's result, or to a part of a date.
            return Type.NUMBER;
        }
        return name.equals("?") ? column : Type.of(Domain.kindOf(file, name));
    }

    private @Nullable Type ofCall(FunctionInvocationNode call) {
        String name = words(call.getName());
        List<BaseNode> given = call.getParams().getElements();
        given.forEach(this::of);
        return name.equals("duration") && given.size() == 1 && given.get(0) instanceof StringNode iso
                ? Type.ofTemporal(iso.getValue())
                : Type.ofFunction(name);
    }

    private @Nullable Type ofInfix(InfixOpNode infix) {
        Type left = of(infix.getLeft());
        Type right = of(infix.getRight());
        return switch (infix.getOperator()) {
            case AND, OR -> {
                agree(left, Type.BOOLEAN);
                agree(right, Type.BOOLEAN);
                yield Type.BOOLEAN;
            }
            case LT, LTE, GT, GTE, EQ, NE -> {
                agree(left, right);
                yield Type.BOOLEAN;
            }
            case ADD, SUB -> ofSum(left, right);
            case MULT, DIV, POW -> left == Type.NUMBER && right == Type.NUMBER ? Type.NUMBER : null;
        };
    }

    private @Nullable Type ofSum(@Nullable Type left, @Nullable Type right) {
        if (left == Type.STRING || right == Type.STRING) {
            agree(left, right);
        }
        if (left == Type.DATE && (right == Type.DAYS || right == Type.MONTHS)) {
            return Type.DATE;
        } else if (left != right) {
            return null;
        }
        return left == Type.DATE || left == Type.MOMENT || left == Type.TIME ? Type.DAYS : left;
    }

    private void agree(@Nullable Type one, @Nullable Type other) {
        if (one != null && other != null && one != other) {
            refuse("It mixes %s with %s, which FEEL cannot compare or add"
                    .formatted(one.description, other.description));
        }
    }

    private void refuse(String cause) {
        problem = problem == null ? cause : problem;
    }

    private static String words(ASTNode name) {
        return name.getText().strip().replaceAll("\\s+", " ").replaceAll(" ?\\. ?", ".");
    }
}
