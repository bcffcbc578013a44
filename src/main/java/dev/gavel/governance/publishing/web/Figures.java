package dev.gavel.governance.publishing.web;

import dev.gavel.governance.platform.web.Formats;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Labels and rounds the cells of a published file for a page. The file itself keeps every digit. */
@Component
final class Figures {
    private static final List<String> BOND_COLUMNS = List.of(
            "id",
            "name",
            "rating",
            "par",
            "price",
            "accrued",
            "weight",
            "daily_total_return",
            "ytw",
            "modified_duration",
            "pricing_details");
    private static final Set<String> TEXT = Set.of(
            "id",
            "name",
            "rating",
            "pricing_details",
            "date",
            "index",
            "currency",
            "series_start",
            "status",
            "commodity",
            "contract");
    private static final Set<String> AMOUNTS = Set.of("constituents", "par", "market_value", "cash", "receivable");
    private static final Set<String> FRACTIONS = Set.of("weight", "daily_total_return", "daily_return");
    private static final Set<String> PERCENTS = Set.of(
            "coupon", "loan_spread", "ytm", "ytw", "nominal_yield", "tax_equivalent_yield", "hedge_adjusted_yield");
    private static final Map<String, String> LABELS = Map.of(
            "ytm", "Yield to maturity",
            "ytw", "Yield to worst",
            "oas", "Option-adjusted spread",
            "daily_total_return", "Day's return",
            "pricing_details", "Pricing");

    private final Formats fmt;

    Figures(Formats fmt) {
        this.fmt = fmt;
    }

    public String label(String column) {
        String words = column.replaceFirst("^sp_", "S&P_")
                .replaceFirst("^moodys_", "Moody's_")
                .replace("_st_", "_short-term_")
                .replace('_', ' ');
        return LABELS.getOrDefault(column, StringUtils.capitalize(words));
    }

    public boolean isNumber(String column, String cell) {
        return !TEXT.contains(column) && cell.matches("-?\\d+(\\.\\d+)?");
    }

    public String show(String column, String cell) {
        if (!isNumber(column, cell)) {
            return cell.isEmpty() ? "–" : cell;
        }
        BigDecimal value = new BigDecimal(cell);
        return FRACTIONS.contains(column)
                ? fmt.percent(value, 3)
                : fmt.number(value, AMOUNTS.contains(column) ? 0 : 3) + (PERCENTS.contains(column) ? "%" : "");
    }

    /** A bond's line has too many columns for a page; any other family's is shown whole. */
    public List<String> columns(Map<String, String> line) {
        return line.keySet().containsAll(BOND_COLUMNS) ? BOND_COLUMNS : List.copyOf(line.keySet());
    }

    /** The statistics of a line of the index file that have a value. */
    public Map<String, String> statistics(Map<String, String> line) {
        Map<String, String> shown = new LinkedHashMap<>();
        line.keySet().stream()
                .dropWhile(column -> !column.equals("daily_return"))
                .skip(1)
                .filter(column -> !column.endsWith("_score")
                        && !line.getOrDefault(column, "").isEmpty())
                .forEach(column -> shown.put(label(column), show(column, line.getOrDefault(column, ""))));
        return shown;
    }
}
