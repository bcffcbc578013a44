package dev.gavel.governance.committee;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Refused;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Meetings, which only their committee, its analysts and compliance can see, and only its chair can run. */
@Service
@Transactional
public class Meetings {
    private static final String SELECT =
            "select m.*, c.charter ->> 'name' as committee from meeting m join committee c on c.id = committee_id ";

    private final JdbcClient jdbc;
    private final Committees committees;
    private final MeetingPapers papers;
    private final ContentStore contents;
    private final AuditLog audit;
    private final Clock clock;

    Meetings(
            JdbcClient jdbc,
            Committees committees,
            MeetingPapers papers,
            ContentStore contents,
            AuditLog audit,
            Clock clock) {
        this.jdbc = jdbc;
        this.committees = committees;
        this.papers = papers;
        this.contents = contents;
        this.audit = audit;
        this.clock = clock;
    }

    /** Planned meetings, soonest first, and then the others, latest first. */
    public List<Meeting> visibleTo(Actor actor) {
        Long[] ids = committees.remits().committees().stream()
                .filter(committee -> committee.confidesIn(actor))
                .map(Committee::id)
                .toArray(Long[]::new);
        return jdbc.sql(SELECT + """
                        where committee_id = any(?)
                        order by case when state = 'PLANNED' then starts_at end, starts_at desc""").param(ids).query(Meetings::read).list();
    }

    public Meeting byId(Actor actor, long id) {
        return jdbc.sql(SELECT + "where m.id = ?")
                .param(id)
                .query(Meetings::read)
                .optional()
                .filter(meeting -> committees.byId(meeting.committeeId()).confidesIn(actor))
                .orElseThrow(() ->
                        new NotFound("There is no meeting " + id + ", or it is confidential to another committee."));
    }

    public Meeting call(Actor actor, long committeeId, Meeting.Plan plan) {
        lockAsChair(actor, committeeId);
        Checked checked = check(plan);
        Optional<Meeting> same = visibleTo(actor).stream()
                .filter(each -> each.isPlanned() && each.committeeId() == committeeId)
                .filter(each -> each.startsAt().equals(checked.startsAt()))
                .findFirst();
        if (same.isPresent()) {
            throw new BadInput("Starts: the committee meets at that time already, for \""
                    + same.get().title() + "\".");
        }
        long id = jdbc.sql(
                        "insert into meeting (committee_id, title, starts_at, items) values (?, ?, ?, ?) returning id")
                .params(committeeId, checked.title(), Sql.at(checked.startsAt()), checked.itemArray())
                .query(Long.class)
                .single();
        return logged(actor, id, "called", "Called");
    }

    public Meeting replan(Actor actor, long id, Meeting.Plan plan) {
        planned(actor, id);
        Checked checked = check(plan);
        jdbc.sql("update meeting set title = ?, starts_at = ?, items = ? where id = ?")
                .params(checked.title(), Sql.at(checked.startsAt()), checked.itemArray(), id)
                .update();
        return logged(actor, id, "replanned", "Changed the plan of");
    }

    public Meeting attend(Actor actor, long id, Meeting.Attendance attendance) {
        Charter charter = committees.byId(planned(actor, id).committeeId()).charter();
        Problems problems = new Problems();
        String[] present = Stream.ofNullable(attendance.present())
                .flatMap(List::stream)
                .map(String::valueOf)
                .distinct()
                .sorted()
                .toArray(String[]::new);
        for (String account : present) {
            problems.addIf(!charter.seats(account), "Present: \"" + account + "\" is not on the committee.");
        }
        String guests = problems.optionalLine("Also attending", attendance.guests());
        String notes = problems.optionalText("Notes", attendance.notes());
        problems.raise();
        jdbc.sql("update meeting set present = ?, guests = ?, notes = ? where id = ?")
                .params(present, guests, notes, id)
                .update();
        return logged(actor, id, "attended", "Recorded attendance and notes at");
    }

    /** Ends the meeting and fixes its minutes. */
    public Meeting close(Actor actor, long id) {
        Meeting meeting = planned(actor, id);
        Instant now = clock.instant();
        Problems problems = new Problems();
        problems.addIf(meeting.startsAt().isAfter(now), "Starts: the meeting has not begun, so it cannot be closed.");
        problems.addIf(meeting.present().isEmpty(), "Present: record who attended before you close the meeting.");
        problems.raise();
        String minutes = contents.putJson(papers.minutes(meeting));
        jdbc.sql("update meeting set state = 'CLOSED', closed_at = ?, minutes_hash = ? where id = ?")
                .params(Sql.at(now), minutes, id)
                .update();
        audit.record(
                actor,
                entry(meeting, "closed", "Fixed the minutes of")
                        .content("minutes", minutes)
                        .decision());
        return byId(actor, id);
    }

    public Meeting cancel(Actor actor, long id) {
        planned(actor, id);
        jdbc.sql("update meeting set state = 'CANCELLED' where id = ?")
                .param(id)
                .update();
        return logged(actor, id, "cancelled", "Cancelled");
    }

    private record Checked(String title, Instant startsAt, List<String> items) {
        String[] itemArray() {
            return items.toArray(String[]::new);
        }
    }

    private Checked check(Meeting.Plan plan) {
        Problems problems = new Problems();
        String title = problems.line("Title", plan.title());
        LocalDateTime start = plan.startsAt();
        problems.addIf(
                start == null || start.getYear() < 1900 || start.getYear() > 9999, "Starts: give the day and time.");
        List<String> items = Stream.ofNullable(plan.items())
                .flatMap(List::stream)
                .map(item -> problems.optionalLine("Other business", item))
                .filter(item -> !item.isEmpty())
                .toList();
        problems.raise();
        return new Checked(
                title, Objects.requireNonNull(start).atZone(clock.getZone()).toInstant(), items);
    }

    private Meeting planned(Actor actor, long id) {
        lockAsChair(actor, byId(actor, id).committeeId());
        Meeting meeting = byId(actor, id);
        if (!meeting.isPlanned()) {
            throw new Conflict(
                    "This meeting is " + meeting.state().label().toLowerCase(Locale.ROOT) + ", and cannot change.");
        }
        return meeting;
    }

    private void lockAsChair(Actor actor, long committeeId) {
        if (!committees.byId(committeeId).isChairedBy(actor)) {
            throw new Refused("Only the committee's chair runs its meetings.");
        }
        jdbc.sql("select id from committee where id = ? for no key update")
                .param(committeeId)
                .query()
                .listOfRows();
    }

    private Meeting logged(Actor actor, long id, String step, String opening) {
        Meeting meeting = byId(actor, id);
        audit.record(actor, entry(meeting, step, opening).after(meeting));
        return meeting;
    }

    private static AuditEntry entry(Meeting meeting, String step, String opening) {
        return AuditEntry.of(
                        "meeting." + step, opening + " \"" + meeting.title() + "\" of " + meeting.committee() + ".")
                .link(meeting.page())
                .as(Role.CHAIR);
    }

    private static Meeting read(ResultSet row, int n) throws SQLException {
        return new Meeting(
                row.getLong("id"),
                row.getLong("committee_id"),
                row.getString("committee"),
                row.getString("title"),
                Sql.instant(row, "starts_at"),
                Sql.texts(row, "items"),
                Meeting.State.valueOf(row.getString("state")),
                Sql.texts(row, "present"),
                row.getString("guests"),
                row.getString("notes"),
                Sql.instantOrNull(row, "closed_at"),
                row.getString("minutes_hash"));
    }
}
