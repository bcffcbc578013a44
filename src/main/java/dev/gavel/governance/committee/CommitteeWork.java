package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** The committee's own tasks: votes to cast, minutes to fix, and motions that have nobody to decide them. */
@Component
class CommitteeWork implements HomeItems {
    private final Motions motions;
    private final MotionStore store;
    private final Meetings meetings;
    private final Committees committees;
    private final Clock clock;

    CommitteeWork(Motions motions, MotionStore store, Meetings meetings, Committees committees, Clock clock) {
        this.motions = motions;
        this.store = store;
        this.meetings = meetings;
        this.committees = committees;
        this.clock = clock;
    }

    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        List<HomeItem> items = new ArrayList<>();
        for (Motion motion : motions.awaiting(actor)) {
            items.add(HomeItem.task("Vote: " + motion.title(), motion.link())
                    .about(motion.index())
                    .due(motions.dueDate(motion)));
        }
        Remits remits = committees.remits();
        for (Meeting meeting : meetings.visibleTo(actor)) {
            if (meeting.isPlanned()
                    && meeting.startsAt().isBefore(clock.instant())
                    && remits.byId(meeting.committeeId()).orElseThrow().isChairedBy(actor)) {
                items.add(HomeItem.task("Fix the minutes: " + meeting.title(), meeting.page())
                        .due(LocalDate.ofInstant(meeting.startsAt(), clock.getZone())));
            }
        }
        if (actor.has(Role.ADMINISTRATOR)) {
            // An administrator learns that something waits, but not what it is.
            if (remits.committees().isEmpty()) {
                items.add(HomeItem.task("Form the first committee", "/committees/new"));
            } else if (store.open().stream().anyMatch(motion -> motion.committeeId() == null)) {
                items.add(HomeItem.task("Name a general committee: a motion has nobody to decide it", "/committees"));
            }
        }
        return items;
    }
}
