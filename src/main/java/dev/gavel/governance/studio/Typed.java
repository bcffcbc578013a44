package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import org.jspecify.annotations.Nullable;

/** What someone typed in a field, tidied and held to a length. */
final class Typed {
    static final int LINE = 200;
    static final int PAGE = 20_000;

    private Typed() {}

    static String optional(String label, @Nullable String text, int most) {
        String tidy =
                text == null ? "" : text.replace("\0", "").replace("\r\n", "\n").strip();
        if (tidy.length() > most) {
            throw new BadInput("%s is longer than the limit of %,d characters.".formatted(label, most));
        }
        return tidy;
    }

    static String required(String label, @Nullable String text, int most) {
        String tidy = optional(label, text, most);
        if (tidy.isEmpty()) {
            throw new BadInput(label + " cannot be empty.");
        }
        return tidy;
    }
}
