package dev.gavel.engine.derived;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** What a risk control index aims at. */
sealed interface Target {
    /** The leverage that would meet it, given a day's annualized variance. */
    double leverage(double variance, LocalDate day, LevelRequest request);

    static Target read(YamlFields yaml) {
        List<String> keys = List.of("target_volatility", "target_variance", "dynamic");
        if (keys.stream().filter(yaml::has).count() != 1) {
            yaml.problem("type", "risk_control needs exactly one of " + String.join(", ", keys));
        }
        if (yaml.has("dynamic")) {
            return Dynamic.read(yaml.section("dynamic"));
        }
        return yaml.has("target_variance")
                ? new Variance(fraction(yaml, "target_variance"))
                : new Volatility(fraction(yaml, "target_volatility"));
    }

    private static double fraction(YamlFields yaml, String key) {
        Keys.positive(yaml, key);
        return Keys.fraction(yaml, key, 0, 1, 1);
    }

    record Volatility(double target) implements Target {
        @Override
        public double leverage(double variance, LocalDate day, LevelRequest request) {
            return target / Math.sqrt(variance);
        }
    }

    record Variance(double target) implements Target {
        @Override
        public double leverage(double variance, LocalDate day, LevelRequest request) {
            return target / variance;
        }
    }

    /** The targets are keyed by the level of the moving average below which each applies. */
    record Dynamic(String series, int days, NavigableMap<Double, Double> targets) implements Target {
        static Dynamic read(YamlFields yaml) {
            NavigableMap<Double, Double> targets = new TreeMap<>();
            for (YamlFields row : yaml.sections("targets")) {
                row.require("volatility");
                double below = row.number("below", Double.POSITIVE_INFINITY);
                if (targets.ceilingKey(below) != null) {
                    row.problem("below", "must rise from row to row");
                }
                targets.put(below, fraction(row, "volatility"));
            }
            if (!targets.containsKey(Double.POSITIVE_INFINITY)) {
                yaml.problem("targets", "must end with a row that has a volatility and no \"below\"");
            }
            return new Dynamic(yaml.text("series", "VIX"), Keys.whole(yaml, "days", 1, 260, 30), targets);
        }

        @Override
        public double leverage(double variance, LocalDate day, LevelRequest request) {
            NavigableMap<LocalDate, Double> known =
                    request.market().series(Series.Kind.LEVEL, series).values().headMap(day, true);
            double[] latest = known.descendingMap().values().stream()
                    .limit(days)
                    .mapToDouble(level -> level)
                    .toArray();
            if (latest.length < days) {
                throw new BadInput("series.csv has %d levels of %s by %s, and its moving average needs %d"
                        .formatted(latest.length, series, day, days));
            }
            if (known.lastKey().isBefore(day)) {
                request.observer()
                        .note(new Note(
                                day,
                                series,
                                "%s has no close, so its moving average ends on %s."
                                        .formatted(series, known.lastKey())));
            }
            double average = Arrays.stream(latest).sum() / days;
            return Objects.requireNonNull(targets.higherEntry(average)).getValue() / Math.sqrt(variance);
        }
    }
}
