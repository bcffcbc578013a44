package dev.gavel.governance.imports;

import dev.gavel.engine.intake.Conversion.Detected;
import dev.gavel.engine.intake.Question;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file was understood.
 *
 * @param missing needed columns that it lacks
 * @param problems why it cannot be read at all
 * @param remarks about doubtful lines, and those that hold no facts
 * @param rows the good ones
 * @param otherLines footers, totals and the like
 * @param setAside the hash of a CSV file of the bad and the other lines, each with its reason; null if there are none
 */
public record Reading(
        List<String> sheets,
        String sheet,
        long headerLine,
        List<Detected> columns,
        List<String> assumptions,
        List<Question> questions,
        List<String> missing,
        List<String> problems,
        List<String> remarks,
        long rows,
        long badLines,
        long otherLines,
        @Nullable String setAside) {

    static Reading failed(List<String> problems) {
        return new Reading(
                List.of(), "", 0, List.of(), List.of(), List.of(), List.of(), problems, List.of(), 0, 0, 0, null);
    }

    public List<String> headers() {
        return columns.stream().map(Detected::header).toList();
    }

    List<String> obstacles(String file) {
        return Stream.of(
                        problems.stream(),
                        missing.stream()
                                .map(column -> file + " has no column for " + column
                                        + ". Choose one, or give a value for every row."),
                        questions.stream().map(question -> file + ": " + question.text()))
                .flatMap(sentences -> sentences)
                .toList();
    }
}
