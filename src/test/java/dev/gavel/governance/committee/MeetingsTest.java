package dev.gavel.governance.committee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Refused;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class MeetingsTest extends ServiceTest {
    @Autowired
    private CommitteeFixture fixture;

    @Autowired
    private Motions motions;

    @Autowired
    private Voting voting;

    @Autowired
    private Meetings meetings;

    @Autowired
    private MeetingPapers papers;

    private final String index = unique("MEET");

    @Test
    void theAgendaGathersOpenMotionsAndTheMinutesFollowFromTheVotes() {
        TestCommittee committee = fixture.form(false, 3, index);
        Actor chair = committee.chair();
        fixture.carry(move(committee, "By written vote").id());
        Meeting meeting = call(committee, 1);
        Motion debated = move(committee, "Debated");
        Motion postponed = move(committee, "Postponed");
        assertThat(papers.agenda(chair, meeting).motions())
                .extracting(view -> view.motion().title())
                .containsExactly("Debated", "Postponed");

        clock.moveTo(meeting.startsAt().plusSeconds(600));
        voting.recuse(chair, debated.id(), "Holds the bond");
        fixture.reject(debated.id());
        meetings.attend(chair, meeting.id(), new Meeting.Attendance(List.of(chair.name()), "Counsel", "Brief."));
        Meeting closed = meetings.close(chair, meeting.id());
        fixture.carry(postponed.id());

        Minutes minutes = papers.minutes(closed);
        assertThat(minutes.noted()).extracting(item -> item.motion().title()).containsExactly("By written vote");
        assertThat(minutes.decided()).extracting(item -> item.motion().title()).containsExactly("Debated");
        assertThat(minutes.deferred()).extracting(item -> item.motion().title()).containsExactly("Postponed");
        assertThat(minutes.absent()).hasSize(3);
        assertThat(minutes.asText())
                .contains(chair.name() + ": stepped aside (Holds the bond)", "Failed. 0 for, 2 against", "- Holidays");
        assertThat(papers.minutes(call(committee, 24)).noted())
                .extracting(item -> item.motion().title())
                .containsExactly("Postponed");
        assertThatThrownBy(() -> meetings.cancel(chair, meeting.id())).isInstanceOf(Conflict.class);
    }

    @Test
    void onlyTheChairRunsAMeetingAndNotBeforeItBegins() {
        TestCommittee committee = fixture.governing(index);
        Meeting meeting = call(committee, 1);

        assertThatThrownBy(() -> meetings.cancel(committee.member(0), meeting.id()))
                .isInstanceOf(Refused.class);
        assertThatThrownBy(() -> meetings.close(committee.chair(), meeting.id()))
                .hasMessageContainingAll("has not begun", "who attended");
    }

    private Motion move(TestCommittee committee, String title) {
        return motions.make(committee.analyst(), TrialMotions.about(index, title));
    }

    private Meeting call(TestCommittee committee, int hoursAhead) {
        LocalDateTime start = LocalDateTime.now(clock).plusHours(hoursAhead);
        return meetings.call(
                committee.chair(), committee.id(), new Meeting.Plan("Monthly", start, List.of("Holidays")));
    }
}
