package dev.gavel.governance.home;

import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.committee.Meeting;
import dev.gavel.governance.committee.Meetings;
import dev.gavel.governance.notices.Notice;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Paging;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** Gathers what a person finds on opening Gavel. */
@Service
public class Desks {
    private static final int NOTICES_SHOWN = 6;

    private final ObjectProvider<HomeItems> sources;
    private final Meetings meetings;
    private final Calendars calendars;
    private final Notices notices;
    private final Clock clock;

    Desks(ObjectProvider<HomeItems> sources, Meetings meetings, Calendars calendars, Notices notices, Clock clock) {
        this.sources = sources;
        this.meetings = meetings;
        this.calendars = calendars;
        this.notices = notices;
        this.clock = clock;
    }

    /** Tasks are in order of due date, and those with none come last. */
    public record Desk(
            LocalDate today,
            List<HomeItem> overdue,
            List<HomeItem> awaiting,
            List<Meeting> meetings,
            List<Calendars.Outlook> indices,
            List<Notice> announcements) {}

    public Desk of(Actor actor) {
        LocalDate today = LocalDate.now(clock);
        List<HomeItem> items = sources.orderedStream()
                .flatMap(source -> source.itemsFor(actor).stream())
                .distinct()
                .sorted(Comparator.comparing(item -> Objects.requireNonNullElse(item.due(), LocalDate.MAX)))
                .toList();
        Instant morning = today.atStartOfDay(clock.getZone()).toInstant();
        return new Desk(
                today,
                items.stream().filter(item -> item.isOverdueOn(today)).toList(),
                items.stream().filter(item -> !item.isOverdueOn(today)).toList(),
                meetings.visibleTo(actor).stream()
                        .filter(meeting ->
                                meeting.isPlanned() && !meeting.startsAt().isBefore(morning))
                        .toList(),
                calendars.outlook(today),
                notices.search("", "", new Paging(1, NOTICES_SHOWN)).items());
    }
}
