package dev.gavel.engine.derived;

import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.YamlFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a definition calls its underlying: {@code CODE}, {@code CODE:total_return}, or a name in series.csv. */
record Reference(String name, @Nullable Measure measure) {
    static Reference read(YamlFields yaml, String key) {
        String text = yaml.text(key);
        int colon = text.lastIndexOf(':');
        return Coded.parse(Measure.class, text.substring(colon + 1))
                .filter(measure -> colon > 0)
                .map(measure -> new Reference(text.substring(0, colon), measure))
                .orElse(new Reference(text, null));
    }

    /** The names in series.csv that would serve, best first. */
    List<String> seriesNames() {
        return measure == null ? List.of(name + ":" + Measure.EXCESS_RETURN.code(), name) : List.of(toString());
    }

    @Override
    public String toString() {
        return measure == null ? name : name + ":" + measure.code();
    }
}
