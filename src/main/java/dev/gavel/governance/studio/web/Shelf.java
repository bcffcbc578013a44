package dev.gavel.governance.studio.web;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.governance.studio.RuleFiles;
import dev.gavel.governance.studio.Workspace;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * A rulebook being browsed: a draft's, or the one in force on some day.
 *
 * @param on null for today, and for a draft
 * @param editable whether the reader may change it
 */
record Shelf(
        Rulebook rules, @Nullable Workspace work, @Nullable LocalDate on, boolean editable) {
    record Folder(String name, List<Entry> models, List<Entry> scenarios) {}

    /** The contents are the names of its tables. */
    record Entry(String path, String name, String description, List<String> contents, boolean changed) {}

    /** Methodologies first, and then what they have in common. */
    public List<Folder> folders() {
        return rules.files().keySet().stream()
                .filter(path -> FileType.of(path) != FileType.INDEX)
                .collect(Collectors.groupingBy(FileType::folderOf, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(folder -> new Folder(
                        folder.getKey(), entries(folder.getValue(), false), entries(folder.getValue(), true)))
                .sorted(Comparator.comparing(folder -> folder.name().equals("common")))
                .toList();
    }

    public String root() {
        return work == null ? "/rules" : work.draft().page() + "/rules";
    }

    public String file(String path) {
        return link("/file", path);
    }

    public String download(String path, String format) {
        return link("/download", path) + "&format=" + format;
    }

    public String editor(String path, String table) {
        return link("/table", path) + "&name=" + encoded(table);
    }

    public String methodology(String index) {
        return "/rules/methodology/" + index + (on == null ? "" : "?on=" + on);
    }

    public boolean isChanged(String path) {
        return work != null && work.patch().files().containsKey(path);
    }

    public String fingerprint(String path) {
        return RuleFiles.fingerprint(rules, path);
    }

    private String link(String page, String path) {
        return root() + page + "?path=" + encoded(path).replace("%2F", "/") + (on == null ? "" : "&on=" + on);
    }

    private List<Entry> entries(List<String> paths, boolean scenarios) {
        return paths.stream()
                .filter(path -> (FileType.of(path) == FileType.SCENARIOS) == scenarios)
                .sorted(Comparator.comparing(FileType::of))
                .map(this::entry)
                .toList();
    }

    private Entry entry(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (FileType.of(path) != FileType.TABLES) {
            String description = FileType.of(path) == FileType.RULES ? "Rules across bonds and time, in DRL." : "";
            return new Entry(path, name.replaceFirst("\\.ya?ml$", ""), description, List.of(), isChanged(path));
        }
        try {
            DmnFile file = RuleFiles.tables(rules, path);
            List<String> tables =
                    file.decisions().stream().map(DmnFile.Node::name).toList();
            return new Entry(path, name, file.description(), tables, isChanged(path));
        } catch (BadInput unreadable) {
            return new Entry(path, name, unreadable.problems().get(0), List.of(), isChanged(path));
        }
    }

    private static String encoded(String text) {
        return UriUtils.encode(text, StandardCharsets.UTF_8);
    }
}
