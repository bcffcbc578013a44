package dev.gavel.governance.home;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.registers.Terminations;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimetableTest {
    private static final Rulebook RULES = Rulebook.builtIn();
    private static final LocalDate MARCH = LocalDate.of(2023, 3, 1);

    @Test
    void aPostponedRebalanceKeepsItsEventInASubscribersDiary() {
        Ruling move = new Ruling("USD-HY", Ruling.Kind.MOVE_REBALANCE, "2023-03-31", "2023-04-04", MARCH, null, "");

        List<String> before = firstEffective(new Timetable("USD-HY", day -> RULES, List.of(), List.of(), List.of()));
        List<String> after = firstEffective(new Timetable("USD-HY", day -> RULES, List.of(), List.of(move), List.of()));

        assertThat(before).contains("DTSTART;VALUE=DATE:20230331");
        assertThat(after).contains("DTSTART;VALUE=DATE:20230404");
        assertThat(after).filteredOn(line -> line.startsWith("UID:")).hasSize(1).isSubsetOf(before);
    }

    @Test
    void eachRebalanceFollowsTheRulesInForceOnItsDate() {
        Rulebook earlier = RULES.with("indices/X.yaml", "code: X\nmethodology: fixed-income\ncurrency: USD\n");
        Rulebook later = RULES.with("indices/X.yaml", earlier.index("X").source() + "schedule: {reference: 6}\n");
        LocalDate change = LocalDate.of(2023, 4, 15);
        Timetable timetable =
                new Timetable("X", day -> day.isBefore(change) ? earlier : later, List.of(), List.of(), List.of());

        assertThat(timetable.from(MARCH).reference()).isEqualTo("2023-03-27");
        assertThat(timetable.from(MARCH.plusMonths(1)).reference()).isEqualTo("2023-04-20");
    }

    @Test
    void aTerminatedIndexHasNoRebalanceUntilItResumes() {
        Terminations.Pause pause =
                new Terminations.Pause("USD-HY", "", LocalDate.of(2023, 3, 31), LocalDate.of(2023, 6, 1));

        List<Occasion> occasions = new Timetable("USD-HY", day -> RULES, List.of(), List.of(), List.of(pause))
                .rebalances(MARCH, LocalDate.of(2023, 6, 30));

        assertThat(occasions)
                .filteredOn(each -> each.kind() == Occasion.Kind.EFFECTIVE)
                .extracting(each -> each.day().toString())
                .startsWith("2023-03-31", "2023-06-30");
    }

    @Test
    void aFuturesIndexRollsFromTheFifthBusinessDayToTheNinth() {
        IndexDefinition oil = IndexDefinition.parse("OIL.yaml", """
                code: OIL
                methodology: futures
                weighting: {scheme: production}
                commodities: [{code: CL, contracts: GHJKMNQUVXZF, cpw: 1}]
                """);
        Timetable timetable = new Timetable("OIL", day -> RULES, List.of(), List.of(), List.of());

        assertThat(timetable.rolls(oil, MARCH.plusDays(9), MARCH.plusDays(30)))
                .extracting(days -> days.get(0) + " " + days.get(days.size() - 1))
                .containsExactly("2023-03-07 2023-03-13");
    }

    private static List<String> firstEffective(Timetable timetable) {
        List<Occasion> effective = timetable.rebalances(MARCH, MARCH).stream()
                .filter(each -> each.kind() == Occasion.Kind.EFFECTIVE)
                .limit(1)
                .toList();
        return new String(ICalendar.of(effective, Instant.EPOCH), UTF_8).lines().toList();
    }
}
