package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.spelling.Ratings;
import dev.gavel.engine.intake.spelling.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognises a layout's columns among a file's headers. */
final class Headers {
    private static final Pattern QUALIFIERS = Pattern.compile(
            "(?i)\\([^()]*+\\)|\\[[^\\[\\]]*+]|（[^（）]*+）|(?<=[ _])(in[ _])?(pct|percent|bps?|mm|mn|mio|bn|millions?|billions?|thousands?|usd|eur|gbp)\\.?(?![a-z])");
    private static final Pattern NO_CLEAN_PRICE = Pattern.compile("(?i)dirty|yield|yld|ytm|ytw|spread");
    private static final int LONGEST_HEADER = 100;
    private static final int HINT = 1_000;

    /** The rank is 0 for the column's own name, and higher for each less likely one. */
    record Match(Column column, int index, int rank) {
        boolean isHint() {
            return rank >= HINT;
        }
    }

    private final Layout layout;
    private final Mapping mapping;
    private final Map<String, List<Match>> byKey = new HashMap<>();

    Headers(Layout layout, Mapping mapping) {
        this.layout = layout;
        this.mapping = mapping;
        for (Column column : layout.columns()) {
            know(List.of(Words.key(column.name())), column, 0);
            know(column.aliases(), column, 2);
            know(column.hints(), column, HINT);
        }
    }

    /** Without what stands in brackets, and without units. */
    static String bareKey(String header) {
        return Words.key(QUALIFIERS.matcher(header).replaceAll(""));
    }

    /** Every column that each header might be, best first. */
    List<Match> candidates(Line header) {
        List<Match> found = new ArrayList<>();
        for (int index = 0; index < header.width(); index++) {
            String text = header.cell(index);
            if (!text.isEmpty() && text.length() <= LONGEST_HEADER) {
                List<String> keys =
                        Stream.of(Words.key(text), bareKey(text)).distinct().toList();
                for (int bare = 0; bare < keys.size(); bare++) {
                    for (Match known : byKey.getOrDefault(keys.get(bare), List.of())) {
                        // What stands in the brackets of "Bid (Yield)" is no unit.
                        if (known.column().type() != Column.Type.PRICE
                                || !NO_CLEAN_PRICE.matcher(text).find()) {
                            found.add(new Match(known.column(), index, known.rank() + bare));
                        }
                    }
                }
            }
        }
        found.sort(Comparator.comparingInt(Match::rank));
        return found;
    }

    /** How many needed columns no header could be, leaving out those that a wide file spreads over its headers. */
    int absent(Line header) {
        Set<String> found = new HashSet<>();
        candidates(header).forEach(match -> found.add(match.column().name()));
        Pivot pivot = layout.pivot();
        if (pivot != null) {
            found.addAll(List.of(pivot.names(), pivot.values()));
        }
        return (int) layout.columns().stream()
                .filter(column -> column.isNeeded() && !found.contains(column.name()))
                .count();
    }

    /** How much a line looks like this layout's header. */
    int score(Line line) {
        Set<Object> taken = new HashSet<>();
        int score = 0;
        for (Match match : candidates(line)) {
            if (!taken.contains(match.index()) && taken.add(match.column().name())) {
                taken.add(match.index());
                score += (match.isHint() ? 1 : 2) * (match.column().isNeeded() ? 2 : 1);
            }
        }
        for (String wanted : mapping.headers().values()) {
            score += !wanted.matches("\\d*") && indexOf(line, wanted) >= 0 ? 4 : 0;
        }
        if (layout.has("agency")) {
            score += 2
                    * (int) line.cells().stream()
                            .filter(cell -> Ratings.majorAgency(cell) != null)
                            .count();
        }
        return score;
    }

    /**
     * Whether the file was written for Gavel. Then its other columns are the user's own, and nothing is read into them or into
     * its title.
     */
    boolean isNative(Line header) {
        Set<String> names = header.filled().stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replace(' ', '_'))
                .collect(Collectors.toSet());
        return layout.columns().stream().filter(Column::isNeeded).allMatch(column -> names.contains(column.name()))
                || (header.filled().stream().allMatch(layout::has) && header.width() > 1);
    }

    /** The exact header if it is there, or else one that differs only in case and punctuation; -1 if neither. */
    static int indexOf(Line header, String wanted) {
        int exact = header.cells().indexOf(wanted.strip());
        String key = Words.key(wanted);
        return exact >= 0 || key.isEmpty()
                ? exact
                : header.cells().stream().map(Words::key).toList().indexOf(key);
    }

    private void know(List<String> keys, Column column, int firstRank) {
        for (int i = 0; i < keys.size(); i++) {
            byKey.computeIfAbsent(keys.get(i), key -> new ArrayList<>()).add(new Match(column, -1, firstRank + 2 * i));
        }
    }
}
