package dev.gavel.governance.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.Client;
import dev.gavel.governance.Reply;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.notices.Notice;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class CalendarTest extends ServiceTest {
    private static final String MARCH = "?index=USD-LIQUID-IG&from=2024-03-26&to=2024-03-31";

    @Autowired
    private Calendars calendars;

    @Autowired
    private CalendarNotice annual;

    @Autowired
    private Notices notices;

    /** Good Friday fell on 29 March 2024, so T is the 28th. */
    @Test
    void theDatesCountBusinessDaysBackFromTheLastOne() {
        assertThat(calendars.between(LocalDate.of(2024, 3, 22), LocalDate.of(2024, 3, 31), "USD-LIQUID-IG"))
                .extracting(each -> each.day().getDayOfMonth() + " " + each.kind())
                .containsExactly(
                        "22 PREVIEW", "25 PREVIEW", "25 REFERENCE", "26 ANNOUNCEMENT", "29 CLOSURE", "31 EFFECTIVE");
    }

    @Test
    void theCalendarDownloadsAsAllDayEventsWithStableIds() {
        Client member = as(account(Role.MEMBER));

        Reply reply = member.get("/api/v1/calendar.ics" + MARCH).expect(200);

        assertThat(reply.header("Content-Type")).startsWith("text/calendar");
        assertThat(reply.text())
                .startsWith("BEGIN:VCALENDAR\r\nVERSION:2.0\r\n")
                .contains(
                        "DTSTART;VALUE=DATE:20240326\r\nDTEND;VALUE=DATE:20240327\r\nSUMMARY:USD-LIQUID-IG: Announcement\r\n")
                .endsWith("END:VCALENDAR\r\n");
        assertThat(ids(reply)).hasSize(3).doesNotHaveDuplicates().isEqualTo(ids(member.get("/calendar.ics" + MARCH)));
        member.get("/api/v1/calendar?from=2024-01-01&to=2050-01-01").expect(400);
        member.get("/calendar?from=2024-03").expect(200);
    }

    @Test
    void nextYearsCalendarIsAnnouncedOnceInDecember() {
        String title = "holiday calendar for 2032";
        clock.moveTo(Instant.parse("2031-11-30T12:00:00Z"));
        annual.run();
        assertThat(notices.search("", title, Paging.FIRST).items()).isEmpty();

        clock.moveTo(Instant.parse("2031-12-01T12:00:00Z"));
        annual.run();
        annual.run();

        List<Notice> published = notices.search("", title, Paging.FIRST).items();
        assertThat(published).hasSize(1);
        assertThat(as(account(Role.MEMBER))
                        .get(published.get(0).page() + "/files/1")
                        .text())
                .contains("20320101\r\nDTEND;VALUE=DATE:20320102\r\nSUMMARY:USGS: Market closed");
    }

    private static List<String> ids(Reply calendar) {
        return calendar.text().lines().filter(line -> line.startsWith("UID:")).toList();
    }
}
