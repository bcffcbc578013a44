package dev.gavel.engine.levels;

import dev.gavel.engine.tabular.TableWriter;
import java.time.LocalDate;
import java.util.List;

/** On one day, a suspect price of a bond, a future or an option gives way to the last one accepted. One that is corrected later is not held. */
public record Hold(String bond, LocalDate day, double suspect, double accepted) {
    public static final String FILE = "holds.csv";

    public static byte[] write(List<Hold> holds) {
        return TableWriter.csvBytes(
                List.of("id", "date", "suspect", "accepted"),
                table -> holds.forEach(hold -> table.row(hold.bond, hold.day, hold.suspect, hold.accepted)));
    }

    public static List<Hold> in(Decisions decisions) {
        return decisions.lines(FILE).stream()
                .map(line ->
                        new Hold(line.text("id"), line.date("date"), line.number("suspect"), line.number("accepted")))
                .toList();
    }

    public boolean appliesTo(LocalDate on, double bid) {
        return day.equals(on) && Math.abs(bid - suspect) < 1e-9;
    }
}
