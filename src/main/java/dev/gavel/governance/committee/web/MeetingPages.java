package dev.gavel.governance.committee.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.governance.committee.Committee;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Meeting;
import dev.gavel.governance.committee.MeetingPapers;
import dev.gavel.governance.committee.Meetings;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed(Role.CHAIR)
class MeetingPages {
    private final Meetings meetings;
    private final MeetingPapers papers;
    private final Committees committees;
    private final Clock clock;

    MeetingPages(Meetings meetings, MeetingPapers papers, Committees committees, Clock clock) {
        this.meetings = meetings;
        this.papers = papers;
        this.committees = committees;
        this.clock = clock;
    }

    /** Other business comes one item to a line. */
    record PlanForm(
            @Nullable String title,
            @Nullable LocalDateTime startsAt,
            @Nullable String business) {
        Meeting.Plan plan() {
            return new Meeting.Plan(
                    title, startsAt, Objects.toString(business, "").lines().toList());
        }
    }

    @GetMapping("/meetings")
    @Allowed({Role.MEMBER, Role.ANALYST, Role.COMPLIANCE})
    String list(Actor actor, Paging paging, Model model) {
        Map<Long, String> chaired = new LinkedHashMap<>();
        committees.remits().committees().stream()
                .filter(committee -> committee.isChairedBy(actor))
                .forEach(committee -> chaired.put(committee.id(), committee.name()));
        model.addAttribute("meetings", paging.slice(meetings.visibleTo(actor)))
                .addAttribute("chaired", chaired)
                .addAttribute("zone", clock.getZone().getId());
        return "committee/meetings";
    }

    @GetMapping("/meetings/{id}")
    @Allowed({Role.MEMBER, Role.ANALYST, Role.COMPLIANCE})
    String show(Actor actor, @PathVariable long id, Model model) {
        Meeting meeting = meetings.byId(actor, id);
        Committee committee = committees.byId(meeting.committeeId());
        model.addAttribute("meeting", meeting)
                .addAttribute("agenda", papers.agenda(actor, meeting))
                .addAttribute("minutes", papers.minutes(meeting))
                .addAttribute("seats", committee.charter().members())
                .addAttribute("chairing", meeting.isPlanned() && committee.isChairedBy(actor))
                .addAttribute(
                        "starts",
                        LocalDateTime.ofInstant(meeting.startsAt(), clock.getZone())
                                .truncatedTo(ChronoUnit.MINUTES))
                .addAttribute("business", String.join("\n", meeting.items()))
                .addAttribute("zone", clock.getZone().getId());
        return "committee/meeting";
    }

    @GetMapping("/meetings/{id}/minutes.txt")
    @Allowed({Role.MEMBER, Role.ANALYST, Role.COMPLIANCE})
    ResponseEntity<Download> minutes(Actor actor, @PathVariable long id) {
        Meeting meeting = meetings.byId(actor, id);
        String draft = meeting.minutesHash() == null ? "DRAFT\n" : "";
        return Download.of(
                "minutes-" + id + ".txt", (draft + papers.minutes(meeting).asText()).getBytes(UTF_8));
    }

    @PostMapping("/meetings")
    String call(Actor actor, @RequestParam long committee, PlanForm form, RedirectAttributes redirect) {
        return done(meetings.call(actor, committee, form.plan()), "The meeting is called.", redirect);
    }

    @PostMapping("/meetings/{id}")
    String replan(Actor actor, @PathVariable long id, PlanForm form, RedirectAttributes redirect) {
        return done(meetings.replan(actor, id, form.plan()), "The plan is saved.", redirect);
    }

    @PostMapping("/meetings/{id}/attendance")
    String attend(
            Actor actor,
            @PathVariable long id,
            Meeting.Attendance form,
            @RequestParam(defaultValue = "false") boolean close,
            RedirectAttributes redirect) {
        Meeting meeting = meetings.attend(actor, id, form);
        return close
                ? done(meetings.close(actor, id), "The meeting is closed, and its minutes are fixed.", redirect)
                : done(meeting, "Attendance and notes are saved.", redirect);
    }

    @PostMapping("/meetings/{id}/cancel")
    String cancel(Actor actor, @PathVariable long id, RedirectAttributes redirect) {
        return done(meetings.cancel(actor, id), "The meeting is cancelled.", redirect);
    }

    private static String done(Meeting meeting, String notice, RedirectAttributes redirect) {
        redirect.addFlashAttribute("notice", notice);
        return "redirect:" + meeting.page();
    }
}
