package dev.gavel.engine.rulebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One decision of a model, with the outcome of every distinct input that it has seen. */
final class Decision {
    private static final Set<String> BUILT_IN_TYPES = Set.of("", "Any", "number", "string", "boolean");
    private static final Pattern NULL = Pattern.compile("\\bnull\\b");
    /** An input that no literal bounds could otherwise fill the heap. */
    private static final int MOST_REMEMBERED = 100_000;

    /**
     * @param mayBeMissing some cell says what to do with null; otherwise a null would slip past every exclusion
     * @param comparedWith the type of the values in its cells; a value of another would slip past them too
     */
    record Input(String name, InputClasses classes, boolean mayBeMissing, Class<?> comparedWith) {}

    private static final class Branch {
        final Map<Object, Branch> next = new ConcurrentHashMap<>(4);
        volatile @Nullable Outcome outcome;
    }

    private final int position;
    private final String name;
    private final @Nullable DecisionTable table;
    private final List<Input> inputs;
    private final AtomicInteger remembered = new AtomicInteger();
    private volatile Branch root = new Branch();

    /**
     * @param types the type of each input and decision that it requires
     * @param expression the logic of a decision that is no table
     */
    Decision(int position, String name, Map<String, String> types, @Nullable DecisionTable table, String expression) {
        this.position = position;
        this.name = name;
        this.table = table;
        String computed = table == null ? expression : computedCells(table, types.keySet());
        this.inputs = types.entrySet().stream()
                .map(input -> input(input.getKey(), input.getValue(), table, computed))
                .toList();
    }

    int position() {
        return position;
    }

    String name() {
        return name;
    }

    @Nullable
    DecisionTable table() {
        return table;
    }

    List<Input> inputs() {
        return inputs;
    }

    /** Asks the judge only about an input unlike any before. */
    Outcome decide(Facts facts, Supplier<Outcome> judge) {
        Branch branch = root;
        for (Input input : inputs) {
            Object key = input.classes().classOf(facts.get(input.name()));
            Branch next = branch.next.get(key);
            branch = next != null ? next : branch.next.computeIfAbsent(key, unseen -> new Branch());
        }
        Outcome outcome = branch.outcome;
        if (outcome == null) {
            outcome = judge.get();
            branch.outcome = outcome;
            if (remembered.incrementAndGet() % MOST_REMEMBERED == 0) {
                root = new Branch();
            }
        }
        return outcome;
    }

    private static Input input(String name, String type, @Nullable DecisionTable table, String computed) {
        if (table == null) {
            return new Input(name, InputClasses.EXACT, NULL.matcher(computed).find(), Object.class);
        }
        List<String> cells = new ArrayList<>();
        boolean plainType = BUILT_IN_TYPES.contains(type);
        for (int i = 0; i < table.inputs().size(); i++) {
            DecisionTable.Column column = table.inputs().get(i);
            if (column.name().contains(name)) {
                plainType &= BUILT_IN_TYPES.contains(column.type());
            }
            if (column.name().equals(name)) {
                cells.add(column.allowed());
                for (DecisionTable.Row row : table.rows()) {
                    cells.add(row.conditions().get(i));
                }
            }
        }
        // FEEL allows any spacing inside a name, so its first word is enough to suspect a use.
        boolean used = computed.contains(name.split("[^\\p{L}\\p{N}_]", 2)[0]);
        boolean mayBeMissing =
                cells.stream().anyMatch(cell -> NULL.matcher(cell).find())
                        || (used && NULL.matcher(computed).find());
        Class<?> comparedWith = cells.stream()
                .<Class<?>>map(InputClasses::typeOf)
                .filter(each -> each != Object.class)
                .findFirst()
                .orElse(Object.class);
        return new Input(
                name, plainType && !used ? InputClasses.of(cells) : InputClasses.EXACT, mayBeMissing, comparedWith);
    }

    /** The text of every heading and cell that is more than a name or a literal. */
    private static String computedCells(DecisionTable table, Set<String> names) {
        List<String> computed = new ArrayList<>();
        for (int i = 0; i < table.inputs().size(); i++) {
            DecisionTable.Column column = table.inputs().get(i);
            boolean named = names.contains(column.name());
            if (!named) {
                computed.add(column.name());
            }
            int at = i;
            Stream.concat(
                            Stream.of(column.allowed()),
                            table.rows().stream().map(row -> row.conditions().get(at)))
                    .filter(cell -> !named || !InputClasses.isPlainTest(cell))
                    .forEach(computed::add);
        }
        table.outputs().stream()
                .map(DecisionTable.Column::allowed)
                .filter(cell -> !InputClasses.isPlainTest(cell))
                .forEach(computed::add);
        Stream.concat(
                        table.outputs().stream().map(DecisionTable.Column::fallback),
                        table.rows().stream().flatMap(row -> row.results().stream()))
                .filter(cell -> !InputClasses.isLiteral(cell))
                .forEach(computed::add);
        return String.join("\n", computed);
    }
}
