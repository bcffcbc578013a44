package dev.gavel.engine.derived;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.levels.Rates;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Fixed multiples of the returns of one or more indices: a leveraged, inverse, weighted return or factor index.
 *
 * @param cashRate a name in rates.csv; empty for cash that earns nothing
 */
record Blend(List<Part> parts, double cashWeight, String cashRate, Frequency rebalance) implements Recipe {
    private static final int MOST = 10;

    record Part(Reference underlying, double weight) {}

    static Blend leveraged(YamlFields yaml) {
        double factor = Keys.fraction(yaml, "factor", -MOST, MOST);
        if (factor == 0) {
            yaml.problem("factor", "cannot be zero");
        }
        return new Blend(List.of(new Part(Reference.read(yaml, "underlying"), factor)), 0, "", Frequency.read(yaml));
    }

    static Blend weighted(YamlFields yaml) {
        List<Part> parts = yaml.sections("components").stream()
                .map(part -> new Part(Reference.read(part, "underlying"), Keys.fraction(part, "weight", -MOST, MOST)))
                .toList();
        if (parts.isEmpty()) {
            yaml.problem("components", "must list at least one underlying and its weight");
        }
        YamlFields cash = yaml.section("cash");
        double cashWeight = yaml.has("cash") ? Keys.fraction(cash, "weight", -MOST, MOST) : 0;
        return new Blend(parts, cashWeight, cash.text("rate", ""), Frequency.read(yaml));
    }

    static Blend factor(YamlFields yaml) {
        return new Blend(
                List.of(
                        new Part(Reference.read(yaml, "long"), Keys.fraction(yaml, "long_weight", 0, MOST, 1)),
                        new Part(Reference.read(yaml, "short"), Keys.fraction(yaml, "short_weight", -MOST, 0, -1))),
                0,
                "",
                Frequency.DAILY);
    }

    @Override
    public List<Reference> references() {
        return parts.stream().map(Part::underlying).toList();
    }

    @Override
    public Overlay start(Underlyings underlyings) {
        List<Underlying> held = references().stream().map(underlyings::find).toList();
        BusinessCalendar calendar = underlyings.request().calendar();
        Rates rates = underlyings.rates();
        return new Overlay() {
            @Override
            public double growth(LocalDate reset, LocalDate day) {
                double growth = 1;
                for (int i = 0; i < held.size(); i++) {
                    growth += parts.get(i).weight * (held.get(i).growth(reset, day) - 1);
                }
                return cashRate.isEmpty()
                        ? growth
                        : growth + cashWeight * cashReturn(rates, calendar.businessDays(reset, day));
            }

            @Override
            public boolean reset(LocalDate day) {
                return rebalance.endsOn(day, calendar);
            }

            @Override
            public List<Exposure> exposures(LocalDate day) {
                List<Exposure> exposures = new ArrayList<>();
                for (int i = 0; i < held.size(); i++) {
                    exposures.add(new Exposure(held.get(i).name(), held.get(i).on(day), parts.get(i).weight));
                }
                if (cashWeight != 0) {
                    exposures.add(new Exposure("Cash", null, cashWeight));
                }
                return exposures;
            }
        };
    }

    private double cashReturn(Rates rates, List<LocalDate> days) {
        double growth = 1;
        for (int i = 1; i < days.size(); i++) {
            growth *= 1 + rates.simpleInterest(cashRate, days.get(i - 1), days.get(i));
        }
        return growth - 1;
    }
}
