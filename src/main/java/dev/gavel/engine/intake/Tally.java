package dev.gavel.engine.intake;

import dev.gavel.engine.intake.sheet.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Counts what happens to lines, in bounded memory, and passes it on to a listener. */
final class Tally {
    private static final int LISTED_PROBLEMS = 1_000;
    private static final int LISTED_CAUSES = 100;

    private final String file;
    private final Listener listener;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, String> firstOfCause = new LinkedHashMap<>();
    private final Map<String, Long> timesOfCause = new HashMap<>();
    private long rows;
    private long bad;
    private long setAside;

    Tally(String file, Listener listener) {
        this.file = file;
        this.listener = listener;
    }

    void good(Row row) {
        rows++;
        for (Problem warning : row.warnings()) {
            note(warning.column() + warning.advice(), warning::toString);
        }
    }

    void bad(Line line, List<Problem> found) {
        bad++;
        if (problems.size() < LISTED_PROBLEMS) {
            problems.addAll(found);
        }
        listener.bad(line.number(), line.cells(), found);
    }

    void setAside(Line line, String reason) {
        setAside++;
        note(
                reason.replaceAll("\\d", ""),
                () -> "%s line %d %s, and was set aside: %s"
                        .formatted(file, line.number(), reason, Problem.quote(String.join(", ", line.filled()))));
        listener.setAside(line.number(), line.cells(), reason);
    }

    Report report() {
        List<String> warnings = new ArrayList<>();
        firstOfCause.forEach((cause, first) -> {
            long more = timesOfCause.getOrDefault(cause, 1L) - 1;
            warnings.add(more == 0 ? first : first + " (and " + more + " more like it)");
        });
        return new Report(file, rows, bad, setAside, List.copyOf(problems), List.copyOf(warnings));
    }

    private void note(String cause, Supplier<String> sentence) {
        if (firstOfCause.containsKey(cause) || firstOfCause.size() < LISTED_CAUSES) {
            firstOfCause.computeIfAbsent(cause, key -> sentence.get());
            timesOfCause.merge(cause, 1L, Long::sum);
        }
    }
}
