package dev.gavel.governance.incidents;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gavel.engine.calculation.Close;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.publishing.Edition;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Restated levels beside the published ones, wherever they differ.
 *
 * @param problem why they could not be calculated; empty if they were
 */
public record Impact(List<Difference> differences, String problem) {
    /** Smaller differences are the arithmetic's own. */
    private static final double NOISE = 1e-12;

    /**
     * One level that would change.
     *
     * @param index an index or a child
     * @param published null where a restatement would add the level, as {@code restated} is where it would drop it
     */
    public record Difference(
            String index,
            LocalDate day,
            Measure measure,
            @Nullable Double published,
            @Nullable Double restated) {
        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public @Nullable Double basisPoints() {
            return published == null || restated == null || published == 0 ? null : 10_000 * (restated / published - 1);
        }
    }

    static List<Difference> between(List<Edition> published, List<Close> restated) {
        Map<LocalDate, List<Mark>> before = published.stream().collect(Collectors.toMap(Edition::day, Edition::levels));
        List<Difference> differences = new ArrayList<>();
        for (Close close : restated) {
            Map<String, Mark> was = before.getOrDefault(close.day(), List.of()).stream()
                    .collect(Collectors.toMap(Mark::code, mark -> mark));
            for (Mark mark : close.marks()) {
                Mark old = was.remove(mark.code());
                mark.values().forEach((measure, value) -> {
                    Double level = old == null ? null : old.values().get(measure);
                    if (level == null || Math.abs(value - level) > NOISE * level) {
                        differences.add(new Difference(mark.code(), close.day(), measure, level, value));
                    }
                });
            }
            was.values()
                    .forEach(gone -> gone.values()
                            .forEach((measure, level) ->
                                    differences.add(new Difference(gone.code(), close.day(), measure, level, null))));
        }
        differences.sort(Comparator.comparing(Difference::index)
                .thenComparing(Difference::day)
                .thenComparing(Difference::measure));
        return differences;
    }

    public long days() {
        return differences.stream().map(Difference::day).distinct().count();
    }

    public long indices() {
        return differences.stream().map(Difference::index).distinct().count();
    }

    /** In basis points, with its sign; null if there is none. */
    public @Nullable Double largest() {
        return differences.stream()
                .flatMap(difference -> Optional.ofNullable(difference.basisPoints()).stream())
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(null);
    }

    public byte[] csv() {
        return TableWriter.csvBytes(
                List.of("index", "date", "measure", "published", "restated", "basis_points"),
                table -> differences.forEach(each -> table.row(
                        each.index, each.day, each.measure, each.published, each.restated, each.basisPoints())));
    }
}
