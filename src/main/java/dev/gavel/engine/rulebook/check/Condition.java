package dev.gavel.engine.rulebook.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cell that only compares with literals, which is what can be analysed exactly. */
record Condition(boolean negated, List<Span> spans) {
    static final Condition ANYTHING = new Condition(true, List.of());

    private static final String VALUE = "(" + Literal.PATTERN + ")";
    private static final Pattern TEST = Pattern.compile("\\G\\s*+(?:([<>]=?+|=)?\\s*+" + VALUE + "|([\\[\\](])\\s*+"
            + VALUE + "\\s*+\\.\\.\\s*+" + VALUE + "\\s*+([\\[\\])]))\\s*+(?:,(?!\\s*+$)|$)");
    private static final Pattern NEGATION = Pattern.compile("not\\s*\\((.*)\\)|!=([^,]*)", Pattern.DOTALL);

    /** One value, or a range with an end left null where it is unbounded. */
    record Span(
            @Nullable Literal low,
            boolean withLow,
            @Nullable Literal high,
            boolean withHigh) {
        boolean contains(Literal value) {
            return isPoint() ? value.equals(low) : within(low, withLow, value, 1) && within(high, withHigh, value, -1);
        }

        boolean isPoint() {
            return withLow && withHigh && Objects.equals(low, high);
        }

        boolean isBackwards() {
            return low != null && high != null && isExact() && low.rank().compareTo(high.rank()) > 0;
        }

        boolean isExact() {
            return isPoint()
                    || (ends().allMatch(Literal::isOrdered)
                            && ends().map(Literal::kind).distinct().count() == 1);
        }

        Stream<Literal> ends() {
            return Stream.of(low, high).filter(Objects::nonNull);
        }

        private static boolean within(@Nullable Literal end, boolean inclusive, Literal value, int side) {
            if (end == null) {
                return true;
            }
            int order = value.rank().compareTo(end.rank());
            return value.kind() == end.kind() && (order == side || (order == 0 && inclusive));
        }
    }

    static Optional<Condition> parse(String cell) {
        return read(cell).filter(condition -> condition.spans.stream().allMatch(Span::isExact));
    }

    /** As {@link #parse}, but it also takes a comparison with what has no order here, such as text. */
    static Optional<Condition> read(String cell) {
        if (cell.isEmpty() || cell.equals("-")) {
            return Optional.of(ANYTHING);
        }
        Matcher negation = NEGATION.matcher(cell);
        boolean negated = negation.matches();
        String tests = negated ? Objects.requireNonNullElse(negation.group(1), negation.group(2)) : cell;
        List<Span> spans = new ArrayList<>();
        Matcher test = TEST.matcher(tests);
        int end = -1;
        while (test.find()) {
            Optional<Span> span = test.group(2) == null ? range(test) : comparison(test);
            if (span.isEmpty()) {
                return Optional.empty();
            }
            spans.add(span.get());
            end = test.end();
        }
        return end == tests.length() ? Optional.of(new Condition(negated, spans)) : Optional.empty();
    }

    boolean accepts(Literal value) {
        for (Span span : spans) {
            if (span.contains(value)) {
                return !negated;
            }
        }
        return negated;
    }

    Stream<Literal> literals() {
        return spans.stream().flatMap(Span::ends);
    }

    /** Whether it is a list of values, in which order can mean priority. */
    boolean isList() {
        return !negated && spans.stream().allMatch(Span::isPoint);
    }

    private static Optional<Span> comparison(Matcher test) {
        String sign = Objects.requireNonNullElse(test.group(1), "=");
        return Literal.parse(test.group(2)).map(value -> switch (sign.charAt(0)) {
            case '<' -> new Span(null, false, value, sign.length() == 2);
            case '>' -> new Span(value, sign.length() == 2, null, false);
            default -> new Span(value, true, value, true);
        });
    }

    private static Optional<Span> range(Matcher test) {
        return Literal.parse(test.group(4))
                .flatMap(low -> Literal.parse(test.group(5))
                        .map(high -> new Span(
                                low,
                                test.group(3).equals("["),
                                high,
                                test.group(6).equals("]"))));
    }
}
