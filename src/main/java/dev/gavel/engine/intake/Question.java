package dev.gavel.engine.intake;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that a file leaves open, and that Gavel will not guess. Answer it with {@code mapping.with(setting, column, answer)}.
 *
 * @param column of the clean file; empty where the setting is for the whole file
 * @param answers the likely ones
 */
public record Question(Mapping.Setting setting, String column, String text, List<String> answers) {
    /** With the flags that answer it on the command line. */
    @Override
    public String toString() {
        String flag = setting.flag() + " " + (column.isEmpty() ? "" : column + "=");
        return text + " Give gavel convert "
                + answers.stream()
                        .map(answer -> flag + (answer.contains(" ") ? '"' + answer + '"' : answer))
                        .collect(Collectors.joining(" or "));
    }
}
