package dev.gavel.governance.proposals.web;

import dev.gavel.engine.rulebook.IndexDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The options of a select, from value to label. */
final class Options {
    private Options() {}

    static Map<String, String> indices(List<IndexDefinition> indices) {
        Map<String, String> options = new LinkedHashMap<>();
        indices.forEach(index -> options.put(index.code(), index.code() + " · " + index.name()));
        return options;
    }

    static <T> Map<T, String> titled(List<T> values, Function<T, String> title) {
        Map<T, String> options = new LinkedHashMap<>();
        values.forEach(value -> options.put(value, title.apply(value)));
        return options;
    }
}
