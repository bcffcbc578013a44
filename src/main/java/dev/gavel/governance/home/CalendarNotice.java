package dev.gavel.governance.home;

import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.RecurringJob;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Options Indices Policies, Announcements: each December, the next year's rebalancing and holiday calendar. */
@Component
class CalendarNotice implements RecurringJob {
    private static final String KIND = "calendar";

    private final Calendars calendars;
    private final Notices notices;
    private final ContentStore contents;
    private final TransactionTemplate transaction;
    private final Clock clock;

    CalendarNotice(
            Calendars calendars, Notices notices, ContentStore contents, TransactionTemplate transaction, Clock clock) {
        this.calendars = calendars;
        this.notices = notices;
        this.contents = contents;
        this.transaction = transaction;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "calendar-notice";
    }

    @Override
    public String cron() {
        return "0 0 12 * 12 *";
    }

    @Override
    public void run() {
        LocalDate today = LocalDate.now(clock);
        Year year = Year.from(today).plusYears(1);
        String title = "Rebalancing and holiday calendar for " + year;
        if (today.getMonth() == Month.DECEMBER
                && notices.search("", title, Paging.FIRST).items().stream()
                        .noneMatch(notice -> notice.kind().equals(KIND))) {
            transaction.executeWithoutResult(status -> announce(title, year));
        }
    }

    private void announce(String title, Year year) {
        List<Occasion> occasions = calendars.between(year.atDay(1), year.atDay(year.length()), "");
        String body = "The file gives each index's dates, and each market's closures, as the rules now stand."
                + " Any change will be announced.";
        notices.publish(
                Actor.SYSTEM,
                Announcement.of(KIND, title, body)
                        .link("/calendar?from=" + year.atMonth(1))
                        .attach(
                                "index-calendar-" + year + ".ics",
                                contents.put(ICalendar.of(occasions, clock.instant()))));
    }
}
