package dev.gavel.governance.home;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.registers.Terminations;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The dates of every index, from its schedule, the imported holidays and what the committee has moved or ended. */
@Service
public class Calendars {
    private static final int LONGEST_SPAN_YEARS = 5;

    private final Rulebooks rulebooks;
    private final ScheduleFacts facts;
    private final Terminations terminations;

    Calendars(Rulebooks rulebooks, ScheduleFacts facts, Terminations terminations) {
        this.rulebooks = rulebooks;
        this.facts = facts;
        this.terminations = terminations;
    }

    /**
     * An index and its next rebalance.
     *
     * @param next null for an index that has no more rebalances, or holds no bonds
     * @param remark why there is none
     */
    public record Outlook(
            String index, String name, @Nullable RebalanceDates next, String remark) {}

    public List<String> indices() {
        return rulebooks.today().indices().stream().map(IndexDefinition::code).toList();
    }

    public List<Outlook> outlook(LocalDate today) {
        Rulebook rulebook = rulebooks.today();
        List<Holiday> holidays = facts.holidays();
        List<Terminations.Pause> pauses = terminations.pauses();
        return rulebook.indices().stream()
                .map(index -> outlook(index, today, rulebook, holidays, pauses))
                .toList();
    }

    /** In order of day. A blank code stands for every index. */
    public List<Occasion> between(LocalDate from, LocalDate through, String code) {
        if (from.getYear() < 1950 || through.getYear() > 2099) {
            throw new BadInput("The calendar covers the years 1950 to 2099.");
        }
        if (through.isBefore(from) || through.isAfter(from.plusYears(LONGEST_SPAN_YEARS))) {
            throw new BadInput("to must be on or after from, and within " + LONGEST_SPAN_YEARS + " years of it.");
        }
        Rulebook rulebook = rulebooks.today();
        List<Holiday> holidays = facts.holidays();
        List<Terminations.Pause> pauses = terminations.pauses();
        Set<Occasion> occasions = new HashSet<>();
        for (IndexDefinition index : code.isBlank() ? rulebook.indices() : List.of(rulebooks.index(code))) {
            try {
                occasions.addAll(closures(BusinessCalendar.of(index.calendar(), holidays), from, through));
                if (index.isBondIndex()) {
                    occasions.addAll(rebalances(index, from, through, holidays, pauses));
                }
            } catch (BadInput faulty) {
                // One faulty definition must not hide every other index. Home shows its fault.
                if (!code.isBlank()) {
                    throw faulty;
                }
            }
            pauses.stream()
                    .filter(pause -> pause.index().equals(index.code())
                            && pause.covers(pause.lastDay().plusDays(1)))
                    .forEach(pause -> occasions.add(
                            new Occasion(pause.lastDay(), Occasion.Kind.LAST_DAY, index.code(), pause.lastDay())));
        }
        return occasions.stream()
                .filter(each -> !each.day().isBefore(from) && !each.day().isAfter(through))
                .sorted(Comparator.comparing(Occasion::day)
                        .thenComparing(Occasion::kind)
                        .thenComparing(Occasion::subject))
                .toList();
    }

    private Outlook outlook(
            IndexDefinition index,
            LocalDate today,
            Rulebook rulebook,
            List<Holiday> holidays,
            List<Terminations.Pause> pauses) {
        try {
            RebalanceDates next =
                    index.isBondIndex() ? schedule(rulebook, index, holidays).from(today) : null;
            return pause(pauses, index, next == null ? today : next.rebalance())
                    .map(pause -> new Outlook(
                            index.code(), index.name(), null, "Terminated: its last day is " + pause.lastDay() + "."))
                    .orElseGet(() -> new Outlook(index.code(), index.name(), next, ""));
        } catch (BadInput faulty) {
            return new Outlook(index.code(), index.name(), null, String.join(" ", faulty.problems()));
        }
    }

    private List<Occasion> rebalances(
            IndexDefinition index,
            LocalDate from,
            LocalDate through,
            List<Holiday> holidays,
            List<Terminations.Pause> pauses) {
        List<Occasion> occasions = new ArrayList<>();
        List<Ruling> moves = facts.moves(index.code());
        Schedule current = new Schedule(rulebooks.today(), index, holidays, moves);
        for (RebalanceDates dates = current.from(from);
                !current.before(dates).rebalance().isAfter(through);
                dates = current.after(dates)) {
            if (pause(pauses, index, dates.rebalance()).isEmpty()) {
                LocalDate cycle = dates.scheduled();
                current.previews(dates)
                        .forEach(day -> occasions.add(new Occasion(day, Occasion.Kind.PREVIEW, index.code(), cycle)));
                occasions.add(new Occasion(dates.reference(), Occasion.Kind.REFERENCE, index.code(), cycle));
                occasions.add(new Occasion(dates.announcement(), Occasion.Kind.ANNOUNCEMENT, index.code(), cycle));
                occasions.add(new Occasion(dates.effective(), Occasion.Kind.EFFECTIVE, index.code(), cycle));
            }
        }
        return occasions;
    }

    private Schedule schedule(Rulebook rulebook, IndexDefinition index, List<Holiday> holidays) {
        return new Schedule(rulebook, index, holidays, facts.moves(index.code()));
    }

    private static Optional<Terminations.Pause> pause(
            List<Terminations.Pause> pauses, IndexDefinition index, LocalDate day) {
        return pauses.stream()
                .filter(pause -> pause.index().equals(index.code()) && pause.covers(day))
                .findFirst();
    }

    private static List<Occasion> closures(BusinessCalendar calendar, LocalDate from, LocalDate through) {
        return from.datesUntil(through.plusDays(1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 && !calendar.isBusinessDay(day))
                .map(day -> new Occasion(day, Occasion.Kind.CLOSURE, calendar.name(), day))
                .toList();
    }
}
