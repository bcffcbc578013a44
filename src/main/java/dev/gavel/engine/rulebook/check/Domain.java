package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.check.Literal.Kind;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a column can hold.
 *
 * @param kind null where no type is declared
 * @param limits its allowed values, and those of its type
 * @param produced all that the table behind a condition can give; null if that is not known
 */
record Domain(
        @Nullable Kind kind,
        List<Condition> limits,
        boolean plain,
        @Nullable Set<Literal> produced) {
    private static final int LONGEST_CHAIN = 50;

    static Domain of(DmnFile file, Column column) {
        boolean condition = column.part() == Part.CONDITION;
        List<String> allowed = new ArrayList<>(List.of(column.allowed()));
        String factType = condition ? file.facts().getOrDefault(column.name(), "") : "";
        Optional<Kind> ofFact = resolve(file, factType, allowed);
        Set<Literal> produced = condition ? produced(file, column.name()) : null;
        Kind kind = resolve(file, column.type(), allowed)
                .or(() -> ofFact)
                .or(() -> Stream.ofNullable(produced)
                        .flatMap(Set::stream)
                        .map(Literal::kind)
                        .filter(each -> each != Kind.NULL)
                        .findFirst())
                .orElse(null);
        List<Condition> limits =
                allowed.stream().map(Condition::parse).flatMap(Optional::stream).toList();
        return new Domain(kind, limits, limits.size() == allowed.size(), produced);
    }

    /** The kind of a fact or of a table's result, whatever a column that tests it declares. */
    static @Nullable Kind kindOf(DmnFile file, String name) {
        for (Table table : file.tables()) {
            for (int at : table.positions(Part.RESULT)) {
                if (nameOf(table, at).equals(name) && table.hitPolicy().keepsType()) {
                    Kind declared = of(file, table.columns().get(at)).kind();
                    if (declared != null) {
                        return declared;
                    }
                }
            }
        }
        return of(file, Column.of(Part.CONDITION, name, "")).kind();
    }

    boolean allows(Literal value) {
        return limits.stream().allMatch(limit -> limit.accepts(value));
    }

    boolean holds(Literal value) {
        return allows(value) && (produced == null || produced.contains(value));
    }

    private static Optional<Kind> resolve(DmnFile file, String type, List<String> allowed) {
        String base = type;
        DmnFile.NamedType named = file.types().get(base);
        for (int steps = 0; named != null && steps < LONGEST_CHAIN; steps++) {
            allowed.add(named.allowed());
            base = named.base();
            named = file.types().get(base);
        }
        return Kind.ofType(base);
    }

    private static @Nullable Set<Literal> produced(DmnFile file, String heading) {
        for (Table table : file.tables()) {
            HitPolicy policy = table.hitPolicy();
            for (int at : table.positions(Part.RESULT)) {
                if (nameOf(table, at).equals(heading) && !policy.givesList() && !policy.aggregates()) {
                    return literals(table, at);
                }
            }
        }
        return null;
    }

    private static String nameOf(Table table, int result) {
        return table.positions(Part.RESULT).size() == 1
                ? table.name()
                : table.name() + "." + table.columns().get(result).name();
    }

    private static @Nullable Set<Literal> literals(Table table, int column) {
        List<String> cells = new ArrayList<>();
        table.rows().forEach(row -> cells.add(row.get(column)));
        if (!table.columns().get(column).fallback().isEmpty()) {
            cells.add(table.columns().get(column).fallback());
        }
        Set<Literal> literals = new LinkedHashSet<>();
        for (String cell : cells) {
            Optional<Literal> literal = Literal.parse(cell);
            if (literal.isEmpty()) {
                return null;
            }
            literals.add(literal.get());
        }
        return literals.isEmpty() ? null : literals;
    }
}
