package dev.gavel.engine.options;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.intake.InputFile;
import dev.gavel.engine.intake.Row;
import dev.gavel.engine.intake.Tables;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.Cells;
import dev.gavel.engine.tabular.TableWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of an options.csv, valued. */
public final class OptionsFile {
    public static final String NAME = "options.csv";
    public static final List<String> COLUMNS =
            Stream.concat(Stream.of("id"), Valuation.COLUMNS.stream()).toList();

    private static final int MOST_DAYS = 36_500;

    private record Line(String id, Valuation valuation) {}

    private final PricingRules rules;
    private final List<Line> lines;

    public OptionsFile(InputFile file, Rulebook rulebook, Consumer<String> warnings) {
        this.rules = new PricingRules(rulebook);
        List<String> remarks = new ArrayList<>();
        lines = Tables.read(file, FileKind.OPTIONS.layout(), row -> value(row, remarks), warnings);
        remarks.forEach(warnings);
    }

    /** In order of id. */
    public void writeTo(TableWriter table) {
        lines.stream().sorted(Comparator.comparing(Line::id)).forEach(line -> {
            List<@Nullable Object> cells = line.valuation.cells();
            cells.add(0, line.id);
            table.row(cells);
        });
    }

    private @Nullable Line value(Row row, List<String> remarks) {
        EuropeanOption option = new EuropeanOption(
                PricingModel.valueOf(row.text("model").toUpperCase(Locale.ROOT)),
                OptionType.valueOf(row.text("type").toUpperCase(Locale.ROOT)),
                row.number("underlying"),
                row.number("strike"),
                row.number("days"),
                row.number("rate"),
                row.number("dividend", 0));
        Map<String, String> faults = faults(row, option);
        faults.forEach(row::reject);
        if (!faults.isEmpty()) {
            return null;
        }
        Valuation valuation = row.has("price")
                ? quoted(option, row.number("price"))
                : Valuation.theoretical(option, row.number("volatility"));
        String place = "%s, line %d (%s): ".formatted(NAME, row.line(), row.text("id"));
        String adjusted = Cells.number(valuation.adjustedPrice());
        if (valuation.adjustedPrice() != valuation.price()) {
            remarks.add(place
                    + "the price %s is below intrinsic value, and is adjusted to %s"
                            .formatted(row.text("price"), adjusted));
        }
        if (valuation.volatility() == null) {
            remarks.add(place + "no volatility gives the price " + adjusted + ", so it and the Greeks are empty");
        } else if (valuation.greeks() == null && option.days() > 0) {
            remarks.add(place + "there are no Greeks at zero volatility");
        }
        return new Line(row.text("id"), valuation);
    }

    private Valuation quoted(EuropeanOption option, double quote) {
        return Valuation.quoted(
                option,
                quote,
                rules.adjustment(option, quote).map(PricingRules.Ruled::answer).orElse(quote));
    }

    private static Map<String, String> faults(Row row, EuropeanOption option) {
        Map<String, String> faults = new LinkedHashMap<>();
        if (row.has("price") == row.has("volatility")) {
            faults.put(
                    "price",
                    row.has("price")
                            ? "is given with a volatility. Give only one of them"
                            : "is empty, and so is volatility. Give one of them");
        }
        // A futures price can be negative, and an option on it still has a quote and an intrinsic value.
        if (option.underlying() <= 0 && !(option.model() == PricingModel.BLACK && row.has("price"))) {
            faults.put("underlying", "is not above zero, which the model needs");
        }
        if (option.strike() <= 0) {
            faults.put("strike", "is not above zero, which the model needs");
        }
        if (option.days() < 0 || option.days() > MOST_DAYS) {
            faults.put("days", "is not from 0 to " + MOST_DAYS + ". Give the calendar days to expiry");
        }
        Stream.of("volatility", "price")
                .filter(column -> row.number(column, 0) < 0)
                .forEach(column -> faults.put(column, "is below zero. Correct it"));
        Stream.of("rate", "dividend")
                .filter(column -> Math.abs(row.number(column, 0)) > 1)
                .forEach(column -> faults.put(column, "is over 100% a year. Give it as a fraction: 0.05 is 5%"));
        return faults;
    }
}
