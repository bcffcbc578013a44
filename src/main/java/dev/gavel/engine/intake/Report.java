package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import java.util.List;
import java.util.stream.Stream;

/**
 * What came of reading a file.
 *
 * @param rows the good ones; a line of a wide file gives several
 * @param problems of the first bad lines; a {@link Listener} hears of all
 * @param warnings about lines that were set aside or are doubtful, one sentence for each cause
 */
public record Report(
        String file, long rows, long badLines, long linesSetAside, List<Problem> problems, List<String> warnings) {
    /** Every problem as a sentence; empty if there is no bad line. */
    public List<String> errors() {
        long unlisted =
                badLines - problems.stream().map(Problem::line).distinct().count();
        return Stream.concat(
                        problems.stream().map(Problem::toString),
                        unlisted > 0 ? Stream.of(file + " has " + unlisted + " more bad lines") : Stream.empty())
                .toList();
    }

    public Report orThrow() {
        if (badLines > 0) {
            throw new BadInput(errors());
        }
        return this;
    }
}
