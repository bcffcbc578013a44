package dev.gavel.engine.drafting;

import dev.gavel.engine.scenarios.Scenario;

/** What a path in a rulebook holds. */
public enum FileType {
    TABLES,
    RULES,
    INDEX,
    SCENARIOS,
    OTHER;

    public static FileType of(String path) {
        if (path.endsWith(".dmn")) {
            return TABLES;
        } else if (path.endsWith(".drl")) {
            return RULES;
        } else if (path.startsWith("indices/")) {
            return INDEX;
        }
        return Scenario.isScenarioFile(path) ? SCENARIOS : OTHER;
    }

    /** The first part of a path: a methodology, {@code common} or {@code indices}. */
    public static String folderOf(String path) {
        return path.substring(0, Math.max(0, path.indexOf('/')));
    }
}
