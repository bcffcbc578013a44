package dev.gavel.engine.rulebook;

import dev.gavel.engine.market.RatingScale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row's or a rule's explanation. {@code {par}} stands for a fact, and {@code {par.limit}} for the number in the
 * row's own cell under that fact, so that a limit is written once. {@code :rating} after either writes a score as a symbol.
 */
public final class Sentence {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}.:]+)(\\.limit)?(:rating)?}");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final List<Function<Facts, String>> parts = new ArrayList<>();
    private final Set<String> names = new LinkedHashSet<>();

    /** The cells are the row's conditions, by input. */
    public Sentence(String template, Map<String, String> cells) {
        Matcher placeholder = PLACEHOLDER.matcher(template);
        int end = 0;
        while (placeholder.find()) {
            add(template.substring(end, placeholder.start()));
            String name = placeholder.group(1).strip();
            boolean rating = placeholder.group(3) != null;
            if (placeholder.group(2) == null) {
                names.add(name);
                parts.add(facts -> write(facts.get(name), rating));
            } else {
                String cell = cells.getOrDefault(name, "");
                Matcher limit = NUMBER.matcher(cell);
                add(limit.find() ? write(new BigDecimal(limit.group()), rating) : cell);
            }
            end = placeholder.end();
        }
        add(template.substring(end));
    }

    /** The facts that it mentions. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    public String with(Facts facts) {
        if (parts.size() == 1) {
            return parts.get(0).apply(facts);
        }
        StringBuilder text = new StringBuilder(96);
        parts.forEach(part -> text.append(part.apply(facts)));
        return text.toString();
    }

    private void add(String words) {
        parts.add(facts -> words);
    }

    private static String write(@Nullable Object value, boolean rating) {
        return rating
                        && value instanceof Number score
                        && score.intValue() >= 0
                        && score.intValue() <= RatingScale.SYMBOLS.size()
                ? RatingScale.symbol(score.intValue())
                : Values.inWords(value);
    }
}
