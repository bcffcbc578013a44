package dev.gavel.governance.committee.web;

import dev.gavel.governance.committee.Agenda;
import dev.gavel.governance.committee.Meeting;
import dev.gavel.governance.committee.MeetingPapers;
import dev.gavel.governance.committee.Meetings;
import dev.gavel.governance.committee.Minutes;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/meetings")
@Allowed({Role.MEMBER, Role.ANALYST, Role.COMPLIANCE})
class MeetingsApi {
    private final Meetings meetings;
    private final MeetingPapers papers;

    MeetingsApi(Meetings meetings, MeetingPapers papers) {
        this.meetings = meetings;
        this.papers = papers;
    }

    @GetMapping
    Paged<Meeting> listMeetings(Actor actor, Paging paging) {
        return paging.slice(meetings.visibleTo(actor));
    }

    @GetMapping("/{id}")
    Meeting getMeeting(Actor actor, @PathVariable long id) {
        return meetings.byId(actor, id);
    }

    @GetMapping("/{id}/agenda")
    Agenda getAgenda(Actor actor, @PathVariable long id) {
        return papers.agenda(actor, meetings.byId(actor, id));
    }

    @GetMapping("/{id}/minutes")
    Minutes getMinutes(Actor actor, @PathVariable long id) {
        return papers.minutes(meetings.byId(actor, id));
    }

    @PostMapping
    @Allowed(Role.CHAIR)
    @ResponseStatus(HttpStatus.CREATED)
    Meeting callMeeting(Actor actor, @RequestParam long committee, @RequestBody Meeting.Plan plan) {
        return meetings.call(actor, committee, plan);
    }

    @PutMapping("/{id}")
    @Allowed(Role.CHAIR)
    Meeting replanMeeting(Actor actor, @PathVariable long id, @RequestBody Meeting.Plan plan) {
        return meetings.replan(actor, id, plan);
    }

    @PutMapping("/{id}/attendance")
    @Allowed(Role.CHAIR)
    Meeting recordAttendance(Actor actor, @PathVariable long id, @RequestBody Meeting.Attendance attendance) {
        return meetings.attend(actor, id, attendance);
    }

    @PostMapping("/{id}/close")
    @Allowed(Role.CHAIR)
    Meeting closeMeeting(Actor actor, @PathVariable long id) {
        return meetings.close(actor, id);
    }

    @PostMapping("/{id}/cancel")
    @Allowed(Role.CHAIR)
    Meeting cancelMeeting(Actor actor, @PathVariable long id) {
        return meetings.cancel(actor, id);
    }
}
