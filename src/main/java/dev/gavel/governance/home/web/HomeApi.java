package dev.gavel.governance.home.web;

import dev.gavel.governance.home.Calendars;
import dev.gavel.governance.home.Desks;
import dev.gavel.governance.home.ICalendar;
import dev.gavel.governance.home.Occasion;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.web.Download;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Allowed
class HomeApi {
    private final Desks desks;
    private final Calendars calendars;
    private final Clock clock;

    HomeApi(Desks desks, Calendars calendars, Clock clock) {
        this.desks = desks;
        this.calendars = calendars;
        this.clock = clock;
    }

    /** By default from the start of this month to the end of next year, for every index. */
    record CalendarSpan(
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable String index) {}

    @GetMapping("/api/v1/home")
    Desks.Desk getHome(Actor actor) {
        return desks.of(actor);
    }

    @GetMapping("/api/v1/calendar")
    Paged<Occasion> listCalendar(CalendarSpan span, Paging paging) {
        return paging.slice(occasions(span));
    }

    @GetMapping({"/calendar.ics", "/api/v1/calendar.ics"})
    ResponseEntity<Download> downloadCalendar(CalendarSpan span) {
        return Download.of("index-calendar.ics", ICalendar.of(occasions(span), clock.instant()));
    }

    private List<Occasion> occasions(CalendarSpan span) {
        LocalDate from =
                Objects.requireNonNullElse(span.from(), LocalDate.now(clock).withDayOfMonth(1));
        LocalDate to = Objects.requireNonNullElse(span.to(), LocalDate.of(Math.min(from.getYear() + 1, 2098), 12, 31));
        return calendars.between(from, to, Objects.toString(span.index(), ""));
    }
}
