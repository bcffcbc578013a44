package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Draws up a meeting's agenda and minutes from the committee's business. */
@Service
public class MeetingPapers {
    private final Committees committees;
    private final Motions motions;
    private final MotionStore store;
    private final ObjectProvider<HomeItems> work;
    private final ContentStore contents;
    private final JdbcClient jdbc;

    MeetingPapers(
            Committees committees,
            Motions motions,
            MotionStore store,
            ObjectProvider<HomeItems> work,
            ContentStore contents,
            JdbcClient jdbc) {
        this.committees = committees;
        this.motions = motions;
        this.store = store;
        this.work = work;
        this.contents = contents;
        this.jdbc = jdbc;
    }

    /** Empty once the meeting is closed or cancelled. */
    public Agenda agenda(Actor actor, Meeting meeting) {
        if (!meeting.isPlanned()) {
            return new Agenda(List.of(), List.of(), List.of());
        }
        Remits remits = committees.remits();
        Committee committee = committees.byId(meeting.committeeId());
        Actor chair = Actor.of(committee.charter().chair(), Role.CHAIR);
        List<HomeItem> pending = work.stream()
                .filter(source -> !(source instanceof CommitteeWork))
                .flatMap(source -> source.itemsFor(chair).stream())
                .filter(item ->
                        item.index() != null && remits.governing(item.index()).equals(Optional.of(committee)))
                .toList();
        List<MotionView> open = store.before(committee.id()).stream()
                .filter(Motion::isOpen)
                .map(motion -> motions.view(actor, motion.id()))
                .toList();
        return new Agenda(open, pending, meeting.items());
    }

    /** The minutes as they were fixed, or a draft until then. */
    public Minutes minutes(Meeting meeting) {
        return meeting.minutesHash() == null ? draft(meeting) : contents.json(meeting.minutesHash(), Minutes.class);
    }

    private Minutes draft(Meeting meeting) {
        Charter charter = committees.byId(meeting.committeeId()).charter();
        Instant minuted = lastClosing(meeting.committeeId());
        List<Minutes.Item> decided = new ArrayList<>();
        List<Minutes.Item> noted = new ArrayList<>();
        List<Minutes.Item> deferred = new ArrayList<>();
        for (Motion motion : store.before(meeting.committeeId())) {
            Instant closed = motion.closedAt();
            if (closed == null || closed.isAfter(minuted)) {
                List<Minutes.Item> section =
                        closed == null ? deferred : closed.isBefore(meeting.startsAt()) ? noted : decided;
                section.add(new Minutes.Item(motion, store.roll(motion.id())));
            }
        }
        List<String> absent = charter.members().stream()
                .map(Charter.Seat::account)
                .filter(account -> !meeting.present().contains(account))
                .toList();
        return new Minutes(
                charter.name(),
                meeting.title(),
                meeting.startsAt(),
                charter.chair(),
                meeting.present(),
                absent,
                meeting.guests(),
                decided,
                noted,
                deferred,
                meeting.items(),
                meeting.notes());
    }

    private Instant lastClosing(long committeeId) {
        return jdbc.sql("""
                        select coalesce(max(closed_at), 'epoch') as at from meeting
                        where committee_id = ? and state = 'CLOSED'""")
                .param(committeeId)
                .query((row, n) -> Sql.instant(row, "at"))
                .single();
    }
}
