package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.tabular.Cells;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row, with each cell read as its column's type. A getter without "optional" is for a cell that is required. */
public final class Row {
    private final Plan plan;
    private final Line line;
    private final boolean keepsGaps;
    private final @Nullable Object[] values;
    private Map<String, String> attributes = Map.of();
    private List<Problem> problems = List.of();
    private List<Problem> warnings = List.of();
    private @Nullable String setAsideFor;

    Row(Plan plan, Line line, boolean keepsGaps) {
        this.keepsGaps = keepsGaps;
        this.plan = plan;
        this.line = line;
        this.values = new Object[plan.layout().columns().size()];
    }

    public long line() {
        return line.number();
    }

    /** A String, BigDecimal, LocalDate, YearMonth, the value of a choice, or a set of features; null if empty. */
    public @Nullable Object value(String column) {
        return values[plan.layout().position(column)];
    }

    public boolean has(String column) {
        return value(column) != null;
    }

    /** Any value as a clean file spells it; empty if there is none. */
    public String text(String column) {
        return Cells.text(value(column));
    }

    public @Nullable String optionalText(String column) {
        return has(column) ? text(column) : null;
    }

    public LocalDate date(String column) {
        return get(column, LocalDate.class);
    }

    public @Nullable LocalDate optionalDate(String column) {
        return (LocalDate) value(column);
    }

    public BigDecimal decimal(String column) {
        return get(column, BigDecimal.class);
    }

    public @Nullable BigDecimal optionalDecimal(String column) {
        return (BigDecimal) value(column);
    }

    public double number(String column) {
        return decimal(column).doubleValue();
    }

    public double number(String column, double otherwise) {
        return value(column) instanceof BigDecimal number ? number.doubleValue() : otherwise;
    }

    public @Nullable Double optionalNumber(String column) {
        return value(column) instanceof BigDecimal number ? number.doubleValue() : null;
    }

    /** False if empty. */
    public boolean flag(String column) {
        return value(column) instanceof Boolean flag && flag;
    }

    public <T> T get(String column, Class<T> type) {
        return type.cast(Objects.requireNonNull(value(column), column));
    }

    public <E extends Enum<E>> E choice(String column, E otherwise) {
        Object value = value(column);
        return value == null ? otherwise : otherwise.getDeclaringClass().cast(value);
    }

    /** The filled cells of the columns that the layout does not list, by lower-case header. */
    public Map<String, String> attributes() {
        return attributes;
    }

    /** Makes this a bad row. The advice follows the cell's value, as in "is below zero. Give the strike as a price" */
    public void reject(String column, String advice) {
        reject(problem(column, advice));
    }

    void reject(Problem problem) {
        problems = plus(problems, problem);
    }

    /** A term that the vendor left empty. No market can use the row, but a file that a person will complete can hold it. */
    void lacks(String column, String advice) {
        if (keepsGaps) {
            warn(column, advice + ", before the file is used");
        } else {
            reject(column, advice);
        }
    }

    void warn(String column, String advice) {
        warn(problem(column, advice));
    }

    void warn(Problem problem) {
        warnings = plus(warnings, problem);
    }

    /** For a row that is sound, but is not a fact of this kind. */
    void setAside(String reason) {
        setAsideFor = reason;
    }

    /** As the file has it. */
    String cell(int index) {
        return line.cell(index);
    }

    boolean isTyped(int index) {
        return line.isTyped(index);
    }

    void set(String column, @Nullable Object value) {
        values[plan.layout().position(column)] = value;
    }

    void attributes(Map<String, String> filled) {
        attributes = filled;
    }

    @SuppressWarnings("unchecked")
    Set<Feature> features() {
        return Objects.requireNonNullElse((Set<Feature>) value("features"), Set.of());
    }

    @Nullable
    Object[] values() {
        return values;
    }

    Plan plan() {
        return plan;
    }

    List<Problem> problems() {
        return problems;
    }

    List<Problem> warnings() {
        return warnings;
    }

    @Nullable
    String setAsideFor() {
        return setAsideFor;
    }

    private Problem problem(String column, String advice) {
        int source = plan.sourceOf(column);
        return source < 0
                ? new Problem(plan.file(), line(), column, text(column), advice)
                : new Problem(plan.file(), line(), plan.header().cell(source), line.cell(source), advice);
    }

    private static List<Problem> plus(List<Problem> list, Problem problem) {
        return Stream.concat(list.stream(), Stream.of(problem)).toList();
    }
}
