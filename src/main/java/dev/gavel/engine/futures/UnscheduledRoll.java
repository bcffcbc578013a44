package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.LevelRequest;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The committee's order to move a commodity into a later contract, over the closes of some business days. The index
 * stays there until its own schedule catches up.
 */
public record UnscheduledRoll(String commodity, LocalDate date, int days, YearMonth contract) {
    public static final String FILE = "rolls.csv";
    public static final List<String> COLUMNS = List.of("index", "commodity", "date", "days", "contract");

    public UnscheduledRoll {
        if (days < 1 || days > RollPeriod.MOST_DAYS) {
            throw new BadInput("A roll takes from 1 to %d days, not %d".formatted(RollPeriod.MOST_DAYS, days));
        }
    }

    /** In order of date. */
    static List<UnscheduledRoll> of(LevelRequest request, List<String> commodities) {
        return request.decisions().lines(FILE, "index", request.index().code()).stream()
                .map(line -> new UnscheduledRoll(
                        line.read(
                                "commodity",
                                "one of " + String.join(", ", commodities),
                                code -> commodities.contains(code) ? code : null),
                        line.date("date"),
                        line.read("days", "from 1 to " + RollPeriod.MOST_DAYS, UnscheduledRoll::length),
                        line.month("contract")))
                .sorted(Comparator.comparing(UnscheduledRoll::date))
                .toList();
    }

    /** Such as "CL into the 2020-07 contract at the close of 2020-04-28". */
    public String inWords() {
        return "%s into the %s contract %s %s"
                .formatted(
                        commodity,
                        contract,
                        days == 1 ? "at the close of" : "over " + days + " business days from",
                        date);
    }

    private static @Nullable Integer length(String text) {
        int days = Integer.parseInt(text);
        return days >= 1 && days <= RollPeriod.MOST_DAYS ? days : null;
    }
}
