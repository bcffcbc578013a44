package dev.gavel.engine.rulebook.check;

import dev.gavel.engine.rulebook.check.Literal.Kind;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Expression;
import dev.gavel.engine.rulebook.dmn.Expression.Use;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Finding.Place;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is wrong with a table's columns and cells, one by one, in an author's words. The guard has passed them. */
final class Cells {
    /** FEEL reads 750,000,000 as three numbers, and says nothing. */
    private static final Pattern THOUSANDS = Pattern.compile("[^\"]*\\d,\\d{3}(?!\\d)[^\"]*");

    private static final Pattern SURELY_THOUSANDS = Pattern.compile("\\d,0\\d\\d|[<>]=?\\s*\\d+,\\d{3}");

    private final DmnFile file;
    private final Table table;
    private final List<Domain> domains;
    private final Grammar grammar;
    private final Map<Integer, Kind> undeclared = new HashMap<>();
    private final Map<Place, Type> headings = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    private Cells(DmnFile file, Table table) {
        this.file = file;
        this.table = table;
        this.grammar = new Grammar(file);
        this.domains =
                table.columns().stream().map(column -> Domain.of(file, column)).toList();
    }

    /** Leaves out the places that the guard refused, which must not reach Drools. */
    static List<Finding> of(DmnFile file, Table table, Set<Place> refused) {
        Cells cells = new Cells(file, table);
        cells.columns();
        Expression.in(file.path(), table).stream()
                .filter(expression -> !refused.contains(expression.place()))
                .forEach(cells::check);
        cells.headings.forEach(cells::heading);
        return cells.findings;
    }

    private void columns() {
        Place place = Place.of(file.path(), table.name());
        HitPolicy policy = table.hitPolicy();
        List<Column> results = table.columnsOf(Part.RESULT);
        if (results.isEmpty()) {
            findings.add(place.error("It needs a result column"));
        } else if (policy.aggregates() && results.size() > 1) {
            findings.add(place.error(policy.words() + " works on one result column only"));
        } else if (results.stream().map(Column::name).distinct().count() < results.size()) {
            findings.add(place.error("Two result columns have the same name"));
        } else if ((policy == HitPolicy.PRIORITY || policy == HitPolicy.OUTPUT_ORDER)
                && table.positions(Part.RESULT).stream()
                        .allMatch(at -> domains.get(at).limits().stream().noneMatch(Condition::isList))) {
            findings.add(place.error(policy.words() + " needs a result's allowed values, listed in order of priority"));
        }
        for (int at : table.positions(Part.CONDITION)) {
            Domain domain = domains.get(at);
            Place head = place.inColumn(at + 1, table.columns().get(at).name());
            for (Literal value : Objects.requireNonNullElse(domain.produced(), Set.<Literal>of())) {
                if (!domain.allows(value)) {
                    findings.add(head.error("%s can give %s, which is not among this column's allowed values"
                            .formatted(head.heading(), value)));
                }
            }
        }
    }

    private void check(Expression expression) {
        String text = expression.text();
        Place place = expression.place();
        if (THOUSANDS.matcher(text).matches() && expression.use() != Use.HEADING) {
            String advice = "Write a number without commas. For a list of numbers, put a space after each comma";
            if (SURELY_THOUSANDS.matcher(text).find()) {
                findings.add(place.error(advice));
                return;
            }
            findings.add(place.warning(advice));
        }
        if (text.isEmpty()) {
            findings.add(place.error(expression.use() == Use.HEADING ? "It needs a heading" : "It needs a result"));
        } else if (expression.use() == Use.RESULT) {
            Literal.parse(text).ifPresentOrElse(value -> result(place, value), () -> computed(expression));
        } else if (expression.use() != Use.HEADING) {
            Condition.read(text).ifPresentOrElse(test -> condition(expression, test), () -> computed(expression));
        } else {
            if (!file.names().contains(text)) {
                computed(expression);
            }
            Optional.ofNullable(grammar.typeOf(text)).ifPresent(type -> headings.put(place, type));
        }
    }

    private void computed(Expression expression) {
        Place place = expression.place();
        Type column = headings.get(place.inRow(0));
        grammar.check(expression, column != null ? column : typeOfColumn(place)).ifPresent(findings::add);
    }

    /** Drools never holds a heading to its column's type. */
    private void heading(Place place, Type type) {
        Type column = typeOfColumn(place);
        if (column != null && column != type) {
            findings.add(place.error("%s is %s, but this column is for %s"
                    .formatted(place.heading(), type.description, column.description)));
        }
    }

    private @Nullable Type typeOfColumn(Place place) {
        Kind declared = domains.get(place.column() - 1).kind();
        return Type.of(declared != null ? declared : undeclared.get(place.column()));
    }

    private void result(Place place, Literal value) {
        if (fits(place, value) && !domains.get(place.column() - 1).allows(value)) {
            findings.add(place.error(notAllowed(place, value)));
        }
    }

    private void condition(Expression expression, Condition condition) {
        Place place = expression.place();
        boolean unordered = condition.spans().stream()
                .filter(span -> !span.isPoint())
                .flatMap(Condition.Span::ends)
                .anyMatch(value -> value.kind() == Kind.BOOLEAN || value.kind() == Kind.NULL);
        if (unordered) {
            findings.add(place.error("Nothing is above or below true, false or null"));
        } else if (condition.spans().stream().anyMatch(Condition.Span::isBackwards)) {
            findings.add(place.error("A range runs from its lower end to its higher, as in [1..5]"));
        } else if (condition.literals().allMatch(value -> fits(place, value)) && expression.use() == Use.CONDITION) {
            condition.spans().stream()
                    .filter(Condition.Span::isPoint)
                    .flatMap(Condition.Span::ends)
                    .filter(value -> !domains.get(place.column() - 1).allows(value))
                    .findFirst()
                    .ifPresent(value -> findings.add(place.error(notAllowed(place, value))));
        }
    }

    /** A condition without a type takes that of its first literal. */
    private boolean fits(Place place, Literal value) {
        Kind kind = domains.get(place.column() - 1).kind();
        if (kind == null
                && value.kind() != Kind.NULL
                && table.columns().get(place.column() - 1).part() == Part.CONDITION) {
            kind = undeclared.computeIfAbsent(place.column(), column -> value.kind());
        }
        if (kind == null || value.kind() == kind || value.kind() == Kind.NULL) {
            return true;
        }
        findings.add(place.error("This column needs %s, which %s is not".formatted(kind.description, value)));
        return false;
    }

    private String notAllowed(Place place, Literal value) {
        String allowed = table.columns().get(place.column() - 1).allowed();
        return value + " is not among the allowed values" + (allowed.isEmpty() ? " of its type" : ": " + allowed);
    }
}
