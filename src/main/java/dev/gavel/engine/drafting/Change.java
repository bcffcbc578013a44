package dev.gavel.engine.drafting;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that differs between two rulebooks.
 *
 * @param part a table's name, or a key of an index's definition; empty for a file as a whole
 * @param wording whether it leaves every decision as it was
 * @param details each difference, as a sentence without its full stop
 * @param table null unless the part is a table
 */
public record Change(
        String file,
        String part,
        boolean wording,
        List<String> details,
        @Nullable TableDiff table) {
    private static final String COMMON = "common";

    public static List<Change> between(Rulebook before, Rulebook after) {
        List<Change> changes = new ArrayList<>();
        for (String path : Patch.between(before, after).paths()) {
            String old = before.files().get(path);
            String now = after.files().get(path);
            try {
                changes.addAll(
                        switch (FileType.of(path)) {
                            case TABLES -> ofTables(path, old, now);
                            case INDEX -> ofIndex(path, old, now);
                            default -> List.of(ofFile(path, old, now));
                        });
            } catch (BadInput unreadable) {
                changes.add(ofFile(path, old, now));
            }
        }
        return changes;
    }

    public FileType type() {
        return FileType.of(file);
    }

    /** Whether it is in a file that the index is defined by or decided with. */
    public boolean concerns(IndexDefinition index) {
        String folder = FileType.folderOf(file);
        return switch (type()) {
            case INDEX -> file.equals(index.file());
            case SCENARIOS -> folder.equals(index.methodology());
            default -> folder.equals(COMMON) || folder.equals(index.methodology());
        };
    }

    /** Whether it could alter the index's bonds, weights or levels. */
    public boolean affects(IndexDefinition index) {
        return !wording && type() != FileType.SCENARIOS && concerns(index);
    }

    public List<String> inWords() {
        String place = table == null ? file : file + ", table \"" + part + "\"";
        return details.stream().map(detail -> place + ". " + detail).toList();
    }

    private static Change ofFile(String path, @Nullable String old, @Nullable String now) {
        String detail = old == null ? "The file is added" : now == null ? "The file is removed" : "The file is changed";
        return new Change(path, "", false, List.of(detail), null);
    }

    private static List<Change> ofTables(String path, @Nullable String oldXml, @Nullable String newXml) {
        Optional<DmnFile> old = Optional.ofNullable(oldXml).map(xml -> DmnFile.parse(path, xml));
        Optional<DmnFile> now = Optional.ofNullable(newXml).map(xml -> DmnFile.parse(path, xml));
        Set<String> names = new LinkedHashSet<>();
        Stream.concat(now.stream(), old.stream())
                .forEach(file -> file.tables().forEach(table -> names.add(table.name())));
        List<Change> changes = new ArrayList<>();
        for (String name : names) {
            Optional<Table> was = old.flatMap(file -> file.table(name));
            Optional<Table> is = now.flatMap(file -> file.table(name));
            if (!was.equals(is)) {
                Table nothing = TableDiff.nothingLike(is.or(() -> was).orElseThrow());
                TableDiff diff = TableDiff.of(was.orElse(nothing), is.orElse(nothing));
                changes.add(new Change(
                        path,
                        name,
                        diff.isWording(),
                        is.isEmpty() ? List.of("The table is removed") : diff.inWords(),
                        diff));
            }
        }
        List<String> rest = besideTables(old, now);
        if (!rest.isEmpty()) {
            changes.add(new Change(path, "", false, rest, null));
        } else if (changes.isEmpty()) {
            changes.add(new Change(path, "", true, List.of("Its layout or description is changed"), null));
        }
        return changes;
    }

    /** Types, expressions, and the types of the facts that both versions have. */
    static List<String> besideTables(Optional<DmnFile> old, Optional<DmnFile> now) {
        List<String> words = new ArrayList<>();
        compare(
                words,
                old.map(Change::definitions).orElse(Map.of()),
                now.map(Change::definitions).orElse(Map.of()));
        Map<String, String> facts = now.map(DmnFile::facts).orElse(Map.of());
        old.map(DmnFile::facts)
                .orElse(Map.of())
                .forEach((fact, type) ->
                        TableDiff.becomes(words, "The type of the fact " + fact, type, facts.getOrDefault(fact, type)));
        return words;
    }

    private static Map<String, String> definitions(DmnFile file) {
        Map<String, String> all = new TreeMap<>();
        file.types().forEach((name, type) -> all.put("The type " + name, (type.base() + " " + type.allowed()).strip()));
        file.decisions().stream()
                .filter(decision -> decision.table() == null)
                .forEach(decision -> all.put("The expression " + decision.name(), decision.expression()));
        return all;
    }

    private static List<Change> ofIndex(String path, @Nullable String old, @Nullable String now) {
        if (old == null || now == null) {
            return List.of(new Change(
                    path,
                    old == null ? "new" : "removed",
                    false,
                    ofFile(path, old, now).details(),
                    null));
        }
        Definition was = Definition.parse(path, old);
        Definition is = Definition.parse(path, now);
        Set<String> keys = new LinkedHashSet<>(is.keys());
        keys.addAll(was.keys());
        List<Change> changes = new ArrayList<>();
        for (String key : keys) {
            List<String> words = new ArrayList<>();
            compare(words, was.under(key), is.under(key));
            if (!words.isEmpty()) {
                changes.add(new Change(path, key, false, words, null));
            }
        }
        return changes.isEmpty()
                ? List.of(new Change(path, "", true, List.of("Its layout or comments are changed"), null))
                : changes;
    }

    private static void compare(List<String> words, Map<String, String> old, Map<String, String> now) {
        Set<String> keys = new TreeSet<>(old.keySet());
        keys.addAll(now.keySet());
        keys.forEach(key -> TableDiff.becomes(words, key, old.getOrDefault(key, ""), now.getOrDefault(key, "")));
    }
}
