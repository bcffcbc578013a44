package dev.gavel.engine.calculation;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.Decisions;
import java.time.LocalDate;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * The days that one publication covers, and how they join what was published before.
 *
 * @param from where the calculation starts: the base date or, for a bond index, a recent rebalance
 * @param anchor levels on one earlier day, to which the calculation is scaled; empty if it starts at the base date
 * @param previous what was published on the day before {@code first}
 * @param levelsOnly history from before a launch has an index file without statistics, and no other files
 * @param held the days on which the level is held where it was
 */
public record Run(
        LocalDate from,
        LocalDate first,
        LocalDate through,
        List<Mark> anchor,
        List<Mark> previous,
        boolean levelsOnly,
        List<LocalDate> held) {
    public static final String FILE = "run.json";

    public static Run in(Decisions decisions) {
        String json = decisions.file(FILE).orElseThrow(() -> new BadInput("A publication needs its " + FILE));
        try {
            return JsonMapper.shared().readValue(json, Run.class);
        } catch (JacksonException malformed) {
            throw new BadInput(FILE + " cannot be read: " + malformed.getOriginalMessage());
        }
    }

    public byte[] bytes() {
        return JsonMapper.shared().writeValueAsBytes(this);
    }

    public Run holding(List<LocalDate> days) {
        return new Run(from, first, through, anchor, previous, levelsOnly, List.copyOf(days));
    }

    boolean covers(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(through);
    }
}
