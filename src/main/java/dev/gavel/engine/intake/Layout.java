package dev.gavel.engine.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The columns of one kind of table, and what must hold between them. */
public final class Layout {
    /** What two rows with one key and different values mean. Rows that agree always count once. */
    enum Clash {
        REFUSE,
        LATER_WINS
    }

    private final String name;
    private final List<Column> columns;
    private final Map<String, Integer> positions = new HashMap<>();
    private List<String> key = List.of();
    private Clash clash = Clash.REFUSE;
    private List<String> order = List.of();
    private @Nullable Pivot pivot;
    private Consumer<Planner> dialect = planner -> {};
    private Supplier<Consumer<Row>> rules = () -> row -> {};

    private Layout(String name, List<Column> columns) {
        this.name = name;
        this.columns = List.copyOf(columns);
        columns.forEach(column -> positions.put(column.name(), positions.size()));
    }

    /** The name is that of the file without its ending, such as {@code overrides} */
    public static Layout of(String name, Column... columns) {
        return new Layout(name, List.of(columns));
    }

    /** Two rows that agree in these columns must agree in all. */
    public Layout keyedBy(String... names) {
        return with(copy -> copy.key = List.of(names));
    }

    public String name() {
        return name;
    }

    public List<Column> columns() {
        return columns;
    }

    Layout onClash(Clash how) {
        return with(copy -> copy.clash = how);
    }

    Layout sortedBy(String... names) {
        return with(copy -> copy.order = List.of(names));
    }

    Layout orWide(Pivot wide) {
        return with(copy -> copy.pivot = wide);
    }

    /** For what vendors say about this kind in other ways than a column each. */
    Layout withDialect(Consumer<Planner> amendments) {
        return with(copy -> copy.dialect = amendments);
    }

    /** Each reading gets its own checker, which may remember what it has seen. */
    Layout checkedBy(Supplier<Consumer<Row>> checker) {
        return with(copy -> copy.rules = checker);
    }

    int position(String column) {
        Integer position = positions.get(column);
        if (position == null) {
            throw new IllegalArgumentException(name + " has no column " + column);
        }
        return position;
    }

    Column column(String column) {
        return columns.get(position(column));
    }

    boolean has(String column) {
        return positions.containsKey(column);
    }

    List<String> key() {
        return key;
    }

    Clash clash() {
        return clash;
    }

    List<String> order() {
        return order;
    }

    @Nullable
    Pivot pivot() {
        return pivot;
    }

    Consumer<Planner> dialect() {
        return dialect;
    }

    Consumer<Row> newChecker() {
        return rules.get();
    }

    private Layout with(Consumer<Layout> change) {
        var copy = new Layout(name, columns);
        copy.key = key;
        copy.clash = clash;
        copy.order = order;
        copy.pivot = pivot;
        copy.dialect = dialect;
        copy.rules = rules;
        change.accept(copy);
        return copy;
    }
}
