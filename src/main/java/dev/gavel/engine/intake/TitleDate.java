package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The day that a file describes, where the lines above its header say "as of". */
final class TitleDate {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:\\bas[ _-]?(?:of|at)(?: date)?|\\b(?:data|valuation|pricing|price|holdings|close of business) date|^date|\\bstichtag|\\bstand|\\bper|\\ben date du|基準日)(?![a-z])[\\s:：]*(.{6,60})");

    private TitleDate() {}

    static @Nullable LocalDate in(List<Line> titles, @Nullable DateOrder order, Notes notes) {
        for (Line line : titles) {
            Matcher label = LABEL.matcher(String.join(" ", line.filled()));
            List<String> words = label.find() ? List.of(label.group(1).split(" ")) : List.of();
            for (int count = Math.min(words.size(), 5); count > 0; count--) {
                String text = String.join(" ", words.subList(0, count));
                if (CellReaders.date(text, order, false) instanceof LocalDate date) {
                    return date;
                }
                LocalDate dayFirst = Dates.parse(text, DateOrder.DMY, false);
                LocalDate monthFirst = Dates.parse(text, DateOrder.MDY, false);
                if (dayFirst != null && monthFirst != null) {
                    notes.ask(
                            Mapping.Setting.DATE_ORDER,
                            "",
                            "The title has the date " + Problem.quote(text) + ". Is the day first, or the month?",
                            List.of("dmy", "mdy"));
                    return null;
                } else if (dayFirst != null || monthFirst != null) {
                    return dayFirst != null ? dayFirst : monthFirst;
                }
            }
        }
        return null;
    }
}
