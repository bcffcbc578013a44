package dev.gavel.engine.rulebook;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Coded;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * Reads a YAML mapping strictly. Values stay as they were typed, so the issuer 007 keeps its zeros. Each problem is
 * noted with its line, and {@link #finish} reports them all, with every key that nobody asked for.
 */
public final class YamlFields {
    private final String file;
    private final String path;
    private final @Nullable Node node;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private final List<YamlFields> sections = new ArrayList<>();
    private final Set<String> problems;

    private YamlFields(String file, String path, @Nullable Node node, Set<String> problems) {
        this.file = file;
        this.path = path;
        this.node = node;
        this.problems = problems;
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                String key = entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
                if (entries.put(key, entry) != null) {
                    problem(key, "is given twice");
                }
            }
        } else if (node != null) {
            problems.add(place(node) + (path.isEmpty() ? "the file" : path.substring(0, path.length() - 1))
                    + " must hold keys and values");
        }
    }

    public static YamlFields parse(String file, String text) {
        try {
            LoadSettings settings =
                    LoadSettings.builder().setMaxAliasesForCollections(0).build();
            return new YamlFields(
                    file, "", new Compose(settings).composeString(text).orElse(null), new LinkedHashSet<>());
        } catch (MarkedYamlEngineException malformed) {
            throw new BadInput("%s, line %d: this is not valid YAML (%s)"
                    .formatted(
                            file, malformed.getProblemMark().map(Mark::getLine).orElse(0) + 1, malformed.getProblem()));
        } catch (YamlEngineException | StackOverflowError malformed) {
            throw new BadInput(file + ": this is not valid YAML (" + malformed.getMessage() + ")");
        }
    }

    /** Also marks the key as known. */
    public boolean has(String key) {
        return value(key) != null;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** Every key with its value, which may be empty. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        entries.keySet().forEach(key -> texts.put(key, text(key, "")));
        return texts;
    }

    /** A required value; empty, with a problem noted, if it is absent. */
    public String text(String key) {
        require(key);
        return text(key, "");
    }

    public String text(String key, String fallback) {
        return Objects.requireNonNullElse(read(key, "text", Function.identity()), fallback);
    }

    public @Nullable BigDecimal number(String key) {
        return read(key, "a number", text -> {
            BigDecimal number = new BigDecimal(text.replace("_", ""));
            return Math.abs(number.scale()) > 30 ? null : number;
        });
    }

    public double number(String key, double fallback) {
        BigDecimal number = number(key);
        return number == null ? fallback : number.doubleValue();
    }

    public @Nullable Integer whole(String key, int least, int most) {
        return read(key, "a whole number from " + least + " to " + most, text -> {
            int number = Integer.parseInt(text);
            return number >= least && number <= most ? number : null;
        });
    }

    public boolean flag(String key, boolean fallback) {
        Boolean flag = read(key, "true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> null;
        });
        return flag == null ? fallback : flag;
    }

    public @Nullable LocalDate date(String key) {
        return read(key, "a date such as 2024-03-28", LocalDate::parse);
    }

    public <E extends Enum<E> & Coded> E choice(String key, Class<E> type, E fallback) {
        return Objects.requireNonNullElse(
                read(key, oneOf(type), text -> Coded.parse(type, text).orElse(null)), fallback);
    }

    /** Null if the key is absent, or if the parser throws or gives null, which is noted as "must be {@code expected}". */
    public <T> @Nullable T read(String key, String expected, Function<String, @Nullable T> parser) {
        Node value = value(key);
        return value == null ? null : convert(key, value, expected, parser);
    }

    /** Null if the key is absent. One value counts as a list of one. */
    public <T> @Nullable List<T> list(String key, String expected, Function<String, @Nullable T> parser) {
        return has(key)
                ? items(key).stream()
                        .map(item -> convert(key, item, expected, parser))
                        .filter(Objects::nonNull)
                        .toList()
                : null;
    }

    public <E extends Enum<E> & Coded> @Nullable List<E> choices(String key, Class<E> type) {
        return list(key, oneOf(type), text -> Coded.parse(type, text).orElse(null));
    }

    /** Empty if the key is absent. */
    public YamlFields section(String key) {
        return child(key, value(key));
    }

    public List<YamlFields> sections(String key) {
        return items(key).stream().map(item -> child(key, item)).toList();
    }

    public void require(String key) {
        if (!has(key)) {
            problem(key, "is missing");
        }
    }

    /** Keys that another reader checks. */
    public void allow(Collection<String> keys) {
        asked.addAll(keys);
    }

    public void problem(String key, String cause) {
        NodeTuple entry = entries.get(key);
        problems.add(place(entry == null ? node : entry.getKeyNode()) + path + key + " " + cause);
    }

    /** Throws {@link BadInput} with every problem in the file, if it has any. */
    public void finish() {
        noteUnknownKeys();
        if (!problems.isEmpty()) {
            throw new BadInput(List.copyOf(problems));
        }
    }

    private void noteUnknownKeys() {
        entries.keySet().stream()
                .filter(key -> !asked.contains(key))
                .forEach(key -> problem(key, "is not a known key. The keys here are " + String.join(", ", asked)));
        sections.forEach(YamlFields::noteUnknownKeys);
    }

    private YamlFields child(String key, @Nullable Node value) {
        YamlFields section = new YamlFields(file, path + key + ".", value, problems);
        sections.add(section);
        return section;
    }

    private List<Node> items(String key) {
        Node value = value(key);
        return value instanceof SequenceNode list ? list.getValue() : value == null ? List.of() : List.of(value);
    }

    private @Nullable Node value(String key) {
        asked.add(key);
        NodeTuple entry = entries.get(key);
        return entry == null || entry.getValueNode().getTag().equals(Tag.NULL) ? null : entry.getValueNode();
    }

    private <T> @Nullable T convert(String key, Node value, String expected, Function<String, @Nullable T> parser) {
        T parsed = null;
        if (value instanceof ScalarNode scalar) {
            try {
                parsed = parser.apply(scalar.getValue().strip());
            } catch (IllegalArgumentException | java.time.DateTimeException unreadable) {
                parsed = null;
            }
        }
        if (parsed == null) {
            String found = value instanceof ScalarNode scalar ? '"' + scalar.getValue() + '"' : "a list or section";
            problems.add(place(value) + path + key + " is " + found + ", but must be " + expected);
        }
        return parsed;
    }

    private String place(@Nullable Node at) {
        return file
                + Optional.ofNullable(at)
                        .flatMap(Node::getStartMark)
                        .map(mark -> ", line " + (mark.getLine() + 1))
                        .orElse("")
                + ": ";
    }

    private static <E extends Enum<E> & Coded> String oneOf(Class<E> type) {
        return "one of " + String.join(", ", Coded.codes(type));
    }
}
