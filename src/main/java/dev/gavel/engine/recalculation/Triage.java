package dev.gavel.engine.recalculation;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Who decides about an error, and how it is treated, by recalculation.dmn.
 *
 * @param tradingDays from when it occurred to when it was discovered; negative if it was caught beforehand
 * @param deadline the last day on which its discovery counts as prompt
 */
public record Triage(
        String authority, String treatment, String clause, String explanation, int tradingDays, LocalDate deadline) {

    private static final String FILE = "common/recalculation.dmn";
    private static final String NO_DETAIL = "none";
    private static final String CALENDAR = "USGS";
    private static final int LONGEST_DEADLINE = 250;

    /** Commodity and derived indices follow the options rows. */
    public enum Family implements Coded {
        BOND("Bond recalculation"),
        OPTIONS("Options recalculation");

        private final String table;

        Family(String table) {
            this.table = table;
        }
    }

    /** The detail may be empty. */
    public record Incident(Family family, String kind, LocalDate occurred, LocalDate discovered, String detail) {}

    public static Triage of(Rulebook rulebook, List<Holiday> holidays, Incident incident) {
        String detail = incident.detail().isEmpty() ? NO_DETAIL : incident.detail();
        List<String> problems = new ArrayList<>();
        expect("kind", incident.kind(), kinds(rulebook, incident.family()), problems);
        expect("detail", detail, allowed(rulebook, incident.family(), "detail"), problems);
        // An action is announced before it takes effect, so only its errors can be seen coming.
        if (incident.discovered().isBefore(incident.occurred())
                && !incident.kind().equals("methodology")) {
            problems.add("The error was discovered on %s, before it occurred on %s"
                    .formatted(incident.discovered(), incident.occurred()));
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        BusinessCalendar calendar = BusinessCalendar.of(CALENDAR, holidays);
        int days = tradingDays(calendar, incident.occurred(), incident.discovered());
        Model model = rulebook.model(FILE);
        Evaluation evaluation =
                model.about("", Map.of("kind", incident.kind(), "detail", detail, "trading_days", days)::get);
        Outcome row = evaluation.outcome(incident.family().table);
        int allowance = IntStream.range(0, LONGEST_DEADLINE)
                .filter(day -> !model.decide("Timeliness", Map.of("trading_days", day + 1))
                        .text("timeliness")
                        .equals("prompt"))
                .findFirst()
                .orElse(LONGEST_DEADLINE);
        return new Triage(
                row.text("authority"),
                row.text("treatment"),
                row.clause(),
                row.sentence(evaluation),
                days,
                calendar.shift(incident.occurred(), allowance));
    }

    public static List<String> kinds(Rulebook rulebook, Family family) {
        return allowed(rulebook, family, "kind");
    }

    public static List<String> details(Rulebook rulebook, Family family) {
        return allowed(rulebook, family, "detail").stream()
                .filter(word -> !word.equals(NO_DETAIL))
                .toList();
    }

    /** Counts the trading days after the first date, through the second. */
    private static int tradingDays(BusinessCalendar calendar, LocalDate occurred, LocalDate discovered) {
        return discovered.isBefore(occurred)
                ? -calendar.businessDays(discovered, occurred.minusDays(1)).size()
                : discovered.equals(occurred)
                        ? 0
                        : calendar.businessDays(occurred.plusDays(1), discovered)
                                .size();
    }

    private static List<String> allowed(Rulebook rulebook, Family family, String input) {
        return rulebook.model(FILE).tables().stream()
                .filter(table -> table.name().equals(family.table))
                .flatMap(table -> table.inputs().stream())
                .filter(column -> column.name().equals(input))
                .flatMap(column -> Pattern.compile("\"([^\"]*)\"")
                        .matcher(column.allowed())
                        .results())
                .map(word -> word.group(1))
                .toList();
    }

    private static void expect(String what, String word, List<String> allowed, List<String> problems) {
        if (!allowed.isEmpty() && !allowed.contains(word)) {
            problems.add("The %s \"%s\" is not one that this family's policy knows: %s"
                    .formatted(what, word, String.join(", ", allowed)));
        }
    }
}
