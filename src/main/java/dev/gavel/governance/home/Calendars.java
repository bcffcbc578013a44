package dev.gavel.governance.home;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.proposals.Overrides;
import dev.gavel.governance.registers.Terminations;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The dates of every index, from its schedule, the imported holidays and what the committee has moved or ended. */
@Service
public class Calendars {
    private static final int LONGEST_SPAN_YEARS = 5;

    private final Rulebooks rulebooks;
    private final Facts facts;
    private final Overrides overrides;
    private final Terminations terminations;

    Calendars(Rulebooks rulebooks, Facts facts, Overrides overrides, Terminations terminations) {
        this.overrides = overrides;
        this.rulebooks = rulebooks;
        this.facts = facts;
        this.terminations = terminations;
    }

    /**
     * An index and its next rebalance.
     *
     * @param next null for an index that holds no bonds, or where the remark says why
     * @param roll the days of a futures index's current or next roll
     */
    public record Outlook(
            String index, String name, @Nullable RebalanceDates next, List<LocalDate> roll, String remark) {
        static Outlook remarking(IndexDefinition index, String remark) {
            return new Outlook(index.code(), index.name(), null, List.of(), remark);
        }
    }

    public List<String> indices() {
        return rulebooks.today().indices().stream().map(IndexDefinition::code).toList();
    }

    List<Outlook> outlook(LocalDate today) {
        Function<IndexDefinition, Timetable> timetables = timetables();
        return rulebooks.today().indices().stream()
                .map(index -> outlook(index, timetables.apply(index), today))
                .toList();
    }

    /** In order of day. A blank code stands for every index. */
    public List<Occasion> between(LocalDate from, LocalDate through, String code) {
        if (from.getYear() < 1950 || through.getYear() > 2098) {
            throw new BadInput("The calendar covers the years 1950 to 2098.");
        }
        if (through.isBefore(from) || through.minusYears(LONGEST_SPAN_YEARS).isAfter(from)) {
            throw new BadInput("to must be on or after from, and within " + LONGEST_SPAN_YEARS + " years of it.");
        }
        Function<IndexDefinition, Timetable> timetables = timetables();
        Set<Occasion> occasions = new HashSet<>();
        for (IndexDefinition index : code.isBlank() ? rulebooks.today().indices() : List.of(rulebooks.index(code))) {
            try {
                occasions.addAll(occasions(index, timetables.apply(index), from, through));
            } catch (BadInput faulty) {
                // One faulty definition must not hide every other index. Home shows its fault.
                if (!code.isBlank()) {
                    throw faulty;
                }
            }
        }
        return occasions.stream()
                .filter(each -> !each.day().isBefore(from) && !each.day().isAfter(through))
                .sorted(Comparator.comparing(Occasion::day)
                        .thenComparing(Occasion::kind)
                        .thenComparing(Occasion::subject))
                .toList();
    }

    /** Reads once what all indices share. */
    private Function<IndexDefinition, Timetable> timetables() {
        List<Holiday> holidays = facts.holidays();
        List<Terminations.Pause> pauses = terminations.pauses();
        Map<LocalDate, Rulebook> rules = new HashMap<>();
        return index -> new Timetable(
                index.code(),
                day -> rules.computeIfAbsent(day, rulebooks::inForce),
                holidays,
                overrides.rulings(index.code()),
                pauses.stream()
                        .filter(pause -> pause.index().equals(index.code()))
                        .toList());
    }

    private static Outlook outlook(IndexDefinition index, Timetable timetable, LocalDate today) {
        try {
            RebalanceDates next = index.isBondIndex() ? timetable.from(today) : null;
            return timetable
                    .pauseOn(next == null ? today : next.effective())
                    .map(pause -> Outlook.remarking(index, "Terminated: its last day is " + pause.lastDay() + "."))
                    .orElseGet(() -> new Outlook(
                            index.code(),
                            index.name(),
                            next,
                            timetable
                                    .rolls(index, today, today.plusYears(1))
                                    .findFirst()
                                    .orElse(List.of()),
                            ""));
        } catch (BadInput faulty) {
            return Outlook.remarking(index, String.join(" ", faulty.problems()));
        }
    }

    private static List<Occasion> occasions(
            IndexDefinition index, Timetable timetable, LocalDate from, LocalDate through) {
        BusinessCalendar calendar = BusinessCalendar.of(index.calendar(), timetable.holidays());
        List<Occasion> occasions = new ArrayList<>(timetable.lastDays());
        from.datesUntil(through.plusDays(1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 && !calendar.isBusinessDay(day))
                .forEach(day -> occasions.add(new Occasion(day, Occasion.Kind.CLOSURE, calendar.name(), day)));
        timetable.rolls(index, from, through).forEach(days -> {
            LocalDate first = days.get(0);
            occasions.add(new Occasion(first, Occasion.Kind.ROLL_BEGINS, index.code(), first));
            occasions.add(new Occasion(days.get(days.size() - 1), Occasion.Kind.ROLL_ENDS, index.code(), first));
        });
        if (index.isBondIndex()) {
            occasions.addAll(timetable.rebalances(from, through));
        }
        return occasions;
    }
}
