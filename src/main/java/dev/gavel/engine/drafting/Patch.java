package dev.gavel.engine.drafting;

import dev.gavel.engine.rulebook.Rulebook;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import tools.jackson.databind.json.JsonMapper;

/** The files in which one rulebook differs from another: the new text of each, and the paths of those that go. */
public record Patch(SortedMap<String, String> files, SortedSet<String> removed) {
    public static Patch between(Rulebook before, Rulebook after) {
        SortedMap<String, String> files = new TreeMap<>(after.files());
        files.entrySet().removeAll(before.files().entrySet());
        SortedSet<String> removed = new TreeSet<>(before.files().keySet());
        removed.removeAll(after.files().keySet());
        return new Patch(files, removed);
    }

    public static Patch adding(Map<String, String> files) {
        return new Patch(new TreeMap<>(files), new TreeSet<>());
    }

    public static Patch removing(String path) {
        return new Patch(new TreeMap<>(), new TreeSet<>(Set.of(path)));
    }

    public static Patch parse(byte[] json) {
        return JsonMapper.shared().readValue(json, Patch.class);
    }

    public byte[] bytes() {
        return JsonMapper.shared().writeValueAsBytes(this);
    }

    public SortedSet<String> paths() {
        SortedSet<String> paths = new TreeSet<>(files.keySet());
        paths.addAll(removed);
        return paths;
    }

    public Rulebook applyTo(Rulebook rulebook) {
        Map<String, String> all = new TreeMap<>(rulebook.files());
        all.putAll(files);
        all.keySet().removeAll(removed);
        return Rulebook.of(all);
    }
}
