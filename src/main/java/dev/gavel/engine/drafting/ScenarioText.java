package dev.gavel.engine.drafting;

import dev.gavel.engine.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file of scenarios cut at its list items, so that one can be edited and the comments and layout of the rest kept. */
public final class ScenarioText {
    public static final String EMPTY = "scenarios:\n";

    private static final Pattern LIST = Pattern.compile("(?m)^scenarios: *\\n(?: *(?:#.*)?\\n)*+( *)");

    /** All that comes before the first scenario. */
    private final String head;

    private final String indent;
    private final List<String> blocks;

    private ScenarioText(String head, String indent, List<String> blocks) {
        this.head = head;
        this.indent = indent;
        this.blocks = blocks;
    }

    /** A file that is laid out in another way has no scenarios here, and is edited whole. */
    public static ScenarioText of(String text) {
        Matcher list = LIST.matcher(text);
        if (!list.find()) {
            return new ScenarioText(text, "", List.of());
        }
        String items = text.substring(list.start(1));
        String indent = items.isBlank() ? "  " : list.group(1);
        boolean lastKey = items.lines().allMatch(line -> line.isBlank() || line.matches("[ #-].*"));
        if (!lastKey) {
            return new ScenarioText(text, "", List.of());
        }
        List<String> blocks = items.isBlank() ? List.of() : List.of(items.split("(?m)(?=^" + indent + "- )", -1));
        return new ScenarioText(text.substring(0, list.start(1)), indent, blocks);
    }

    public String head() {
        return head;
    }

    /** Each scenario on its own, without the list's dash and indentation. */
    public List<String> scenarios() {
        return blocks.stream()
                .map(block -> block.replaceAll("(?m)^ {0," + indent.length() + "}(?:- |  )?", "")
                        .strip())
                .toList();
    }

    /** The file with one scenario replaced, or deleted if the text is empty. At -1 it is added. */
    public String with(int at, String scenario) {
        if (blocks.isEmpty() && !head.stripTrailing().endsWith("scenarios:")) {
            throw new BadInput("This file does not end with its list of scenarios. Edit it as a whole.");
        }
        String block = scenario.isBlank()
                ? ""
                : scenario.strip().lines().collect(Collectors.joining("\n" + indent + "  ", indent + "- ", "\n\n"));
        List<String> all = new ArrayList<>(blocks);
        if (at >= 0) {
            all.set(at, block);
        } else {
            all.add(blocks.isEmpty() ? block : "\n" + block);
        }
        return (head + String.join("", all)).stripTrailing() + "\n";
    }
}
