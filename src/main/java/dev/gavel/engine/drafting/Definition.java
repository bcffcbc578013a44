package dev.gavel.engine.drafting;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.YamlFields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import tools.jackson.databind.json.JsonMapper;

/**
 * An index's YAML as a tree of text, to compare and to edit by form. Keys are dotted, as in {@code criteria.min_par}.
 * Nothing is converted, so Norway's NO and a code such as 1E5 stay as they are written.
 */
public final class Definition {
    private static final Pattern PLAIN = Pattern.compile("(?!null$)[A-Za-z0-9][\\w.+/-]*( [\\w.+/-]+)*");

    private final Map<String, Object> tree;

    private Definition(Map<String, Object> tree) {
        this.tree = tree;
    }

    public static Definition empty() {
        return new Definition(new LinkedHashMap<>());
    }

    public static Definition parse(String file, String yaml) {
        // It names the line of a mistake, and holds the limits on size.
        YamlFields.parse(file, yaml);
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setSchema(new FailsafeSchema())
                    .setMaxAliasesForCollections(0)
                    .build();
            return new Definition(section(new Load(settings).loadFromString(yaml)));
        } catch (RuntimeException unreadable) {
            throw new BadInput(file + " cannot be shown key by key: " + unreadable.getMessage());
        }
    }

    Set<String> keys() {
        return tree.keySet();
    }

    /** Every value, in the file's order. A list has commas between its items. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        tree.forEach((key, value) -> flatten(key, value, values::put));
        return values;
    }

    Map<String, String> under(String key) {
        Map<String, String> values = values();
        values.keySet().removeIf(each -> !each.equals(key) && !each.startsWith(key + "."));
        return values;
    }

    /** Sets a key to text or to a list of it. Null removes the key, and the section with its last key. */
    public void set(String key, @Nullable Object value) {
        set(tree, key, value);
    }

    public String yaml() {
        StringBuilder text = new StringBuilder();
        tree.forEach((key, value) -> {
            text.append(flow(key)).append(':');
            if (value instanceof Map<?, ?> section && !section.isEmpty()) {
                section.forEach((inner, each) ->
                        text.append("\n  ").append(flow(inner)).append(": ").append(flow(each)));
            } else {
                text.append(' ').append(flow(value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    private static void set(Map<String, Object> in, String key, @Nullable Object value) {
        int dot = key.indexOf('.');
        String first = dot < 0 ? key : key.substring(0, dot);
        Object own = value;
        if (dot >= 0) {
            Map<String, Object> inner = section(in.get(first));
            set(inner, key.substring(dot + 1), value);
            own = inner.isEmpty() ? null : inner;
        }
        if (own == null) {
            in.remove(first);
        } else {
            in.put(first, own);
        }
    }

    private static Map<String, Object> section(@Nullable Object value) {
        Map<String, Object> section = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, each) -> section.put(String.valueOf(key), each == null ? "" : each));
        }
        return section;
    }

    private static void flatten(String key, Object value, BiConsumer<String, String> into) {
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            section(map).forEach((inner, each) -> flatten(key + "." + inner, each, into));
        } else if (value instanceof List<?> items && !items.isEmpty()) {
            into.accept(key, items.stream().map(Definition::flow).collect(Collectors.joining(", ")));
        } else {
            into.accept(key, value instanceof String text ? text : flow(value));
        }
    }

    /** A JSON string is a YAML one too. */
    private static String flow(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Definition::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            List<String> pairs = new ArrayList<>();
            map.forEach((key, each) -> pairs.add(flow(key) + ": " + flow(each)));
            return "{" + String.join(", ", pairs) + "}";
        }
        String text = value == null ? "" : value.toString();
        return PLAIN.matcher(text).matches() ? text : JsonMapper.shared().writeValueAsString(text);
    }
}
