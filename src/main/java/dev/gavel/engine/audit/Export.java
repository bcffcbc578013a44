package dev.gavel.engine.audit;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * What a bundle holds, as the {@code after} of the entry that records its export. That entry is the last under the
 * bundle's checkpoint, so nobody can pass off a thinned bundle as the one that was exported.
 *
 * @param selection the filter by name; empty for the whole log
 * @param selected how many earlier entries a partial bundle holds
 */
public record Export(Map<String, String> selection, long selected) {
    public static final String KIND = "audit.exported";
    public static final Export WHOLE = new Export(Map.of(), 0);

    public Export {
        selection = new TreeMap<>(selection);
    }

    static Optional<Export> of(LoggedEntry entry) {
        JsonNode after = entry.after();
        if (!entry.kind().equals(KIND) || after == null) {
            return Optional.empty();
        }
        Map<String, String> selection = new TreeMap<>();
        after.path("selection").forEachEntry((name, value) -> selection.put(name, value.stringValue("")));
        return Optional.of(new Export(selection, after.path("selected").longValue(-1)));
    }

    public boolean partial() {
        return !selection.isEmpty();
    }

    public String inWords() {
        return partial()
                ? selection.entrySet().stream()
                        .map(part -> part.getKey() + "=" + part.getValue())
                        .collect(Collectors.joining(", ", "the entries with ", ""))
                : "the whole log";
    }
}
