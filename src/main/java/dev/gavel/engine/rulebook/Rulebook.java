package dev.gavel.engine.rulebook;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.Sha256;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** A set of rule files and index definitions. It never changes, and compiles each file when it is first needed. */
public final class Rulebook {
    private static final String INDICES = "indices/";
    private static final Supplier<Rulebook> BUILT_IN = Suppliers.memoize(() -> of(RulebookFiles.builtIn()));

    private record Source(String file, String text) {}

    // Shared between rulebooks, so that a draft compiles only the files that it changes.
    private static final LoadingCache<Source, CompiledModel> MODELS =
            cache(source -> new CompiledModel(source.file(), source.text()));
    private static final LoadingCache<Source, CrossRules> CROSS_RULES =
            cache(source -> new CrossRules(source.file(), source.text()));

    private final SortedMap<String, String> files;
    private final Consumer<Outcome> observer;
    private final Supplier<String> hash = Suppliers.memoize(() -> Sha256.of(bytes()));
    private final Supplier<List<IndexDefinition>> indices = Suppliers.memoize(this::readIndices);

    private Rulebook(Map<String, String> files, Consumer<Outcome> observer) {
        this.files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
        this.observer = observer;
    }

    public static Rulebook builtIn() {
        return BUILT_IN.get();
    }

    public static Rulebook load(Path folder) {
        return of(RulebookFiles.in(folder));
    }

    public static Rulebook of(Map<String, String> files) {
        return new Rulebook(files, outcome -> {});
    }

    /** The reverse of {@link #bytes}. */
    public static Rulebook fromBytes(byte[] bytes) {
        try {
            return of(JsonMapper.shared().readValue(bytes, new TypeReference<TreeMap<String, String>>() {}));
        } catch (JacksonException malformed) {
            throw new BadInput("This is not a stored rulebook: " + malformed.getOriginalMessage());
        }
    }

    /** Each file's text, by its path. */
    public SortedMap<String, String> files() {
        return files;
    }

    /** The stored form: a JSON object of each file's text, in order of path. */
    public byte[] bytes() {
        return JsonMapper.shared().writeValueAsBytes(files);
    }

    /** The SHA-256 of {@link #bytes}. */
    public String hash() {
        return hash.get();
    }

    /** A copy with one file added or replaced. */
    public Rulebook with(String file, String text) {
        Map<String, String> changed = new TreeMap<>(files);
        changed.put(file, text);
        return new Rulebook(changed, observer);
    }

    /** The same rules, reporting each decision that they make, from any thread. */
    public Rulebook observedBy(Consumer<Outcome> listener) {
        return new Rulebook(files, listener);
    }

    public Model model(String file) {
        return new Model(compiled(MODELS, file), observer);
    }

    public CrossRules crossRules(String file) {
        // Whoever vets a rulebook finds its code by the extension.
        if (!file.endsWith(".drl")) {
            throw new RuleError(file + " is not a .drl file, so it cannot be run as DRL");
        }
        return compiled(CROSS_RULES, file);
    }

    /** In order of code. */
    public List<IndexDefinition> indices() {
        return indices.get();
    }

    public Optional<IndexDefinition> findIndex(String code) {
        return indices().stream().filter(index -> index.code().equals(code)).findFirst();
    }

    public IndexDefinition index(String code) {
        return findIndex(code)
                .orElseThrow(() -> new BadInput("The rulebook has no index %s. It has %s"
                        .formatted(
                                code,
                                String.join(
                                        ", ",
                                        indices().stream()
                                                .map(IndexDefinition::code)
                                                .toList()))));
    }

    /** Where an index's definition belongs. */
    public static String pathOf(String indexCode) {
        return INDICES + indexCode + ".yaml";
    }

    private List<IndexDefinition> readIndices() {
        Map<String, IndexDefinition> byCode = new TreeMap<>();
        files.forEach((file, text) -> {
            if (file.startsWith(INDICES)) {
                IndexDefinition index = IndexDefinition.parse(file, text);
                IndexDefinition other = byCode.put(index.code(), index);
                if (other != null) {
                    throw new BadInput("%s and %s both define %s".formatted(other.file(), file, index.code()));
                }
            }
        });
        return List.copyOf(byCode.values());
    }

    private <T> T compiled(LoadingCache<Source, T> cache, String file) {
        String text = files.get(file);
        if (text == null) {
            throw new RuleError("The rulebook has no " + file);
        }
        try {
            return cache.getUnchecked(new Source(file, text));
        } catch (UncheckedExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private static <T> LoadingCache<Source, T> cache(Function<Source, T> compile) {
        return CacheBuilder.newBuilder().maximumSize(200).build(CacheLoader.from(compile::apply));
    }
}
