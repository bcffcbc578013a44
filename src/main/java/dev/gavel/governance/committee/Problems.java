package dev.gavel.governance.committee;

import dev.gavel.engine.BadInput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers all that is wrong with a form, so that one answer lists it. Each sentence starts with the field's label. */
public final class Problems {
    private static final int LONGEST_LINE = 200;
    private static final int LONGEST_TEXT = 10_000;

    private final List<String> sentences = new ArrayList<>();

    /** Checks a single text that is required, and returns it trimmed. */
    public static String requireText(String label, @Nullable String typed) {
        Problems problems = new Problems();
        String text = problems.text(label, typed);
        problems.raise();
        return text;
    }

    /** Checks that a request has a value of any type, and returns it. */
    public static <T> T given(@Nullable T value, String label) {
        if (value == null) {
            throw new BadInput(label + " is missing.");
        }
        return value;
    }

    public String line(String label, @Nullable String typed) {
        return required(label, optionalLine(label, typed));
    }

    public String optionalLine(String label, @Nullable String typed) {
        String line = within(LONGEST_LINE, label, typed);
        addIf(line.contains("\n"), label + ": keep it to one line.");
        return line;
    }

    public String text(String label, @Nullable String typed) {
        return required(label, optionalText(label, typed));
    }

    public String optionalText(String label, @Nullable String typed) {
        return within(LONGEST_TEXT, label, typed);
    }

    public void add(String sentence) {
        sentences.add(sentence);
    }

    public void addIf(boolean wrong, String sentence) {
        if (wrong) {
            add(sentence);
        }
    }

    /** Throws {@link BadInput} if anything was wrong. */
    public void raise() {
        if (!sentences.isEmpty()) {
            throw new BadInput(sentences);
        }
    }

    private String required(String label, String text) {
        addIf(text.isEmpty(), label + ": this is required.");
        return text;
    }

    private String within(int limit, String label, @Nullable String typed) {
        String text = typed == null ? "" : typed.replaceAll("\r\n?", "\n").strip();
        addIf(text.length() > limit, label + ": it has " + text.length() + " characters, and " + limit + " fit.");
        addIf(
                text.chars().anyMatch(each -> each < ' ' && each != '\n' && each != '\t'),
                label + ": remove the control characters.");
        return text;
    }
}
