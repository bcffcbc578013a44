package dev.gavel.governance.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.Reply;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.committee.Comments;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.Meeting;
import dev.gavel.governance.committee.Meetings;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.committee.Topic;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.registers.RegisterEntry;
import dev.gavel.governance.registers.Registers;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** One committee has a termination before it, with a meeting and comments. */
class ConfidentialityTest extends ServiceTest {
    @Autowired
    private CommitteeFixture fixture;

    @Autowired
    private Meetings meetings;

    @Autowired
    private Comments comments;

    @Autowired
    private Registers registers;

    @Autowired
    private NewIndices newIndices;

    private final String index = unique("SECRET");
    private final String secret = unique("hush");
    private final String[] telltales = {secret, "Termination of " + index, "LAST_DAY"};
    private TestCommittee own;
    private TestCommittee other;
    private RegisterEntry entry;
    private Meeting meeting;

    @BeforeEach
    void anUnannouncedMatter() {
        newIndices.add(Actor.SYSTEM, "code: " + index + "\nmethodology: fixed-income\ncurrency: USD\n");
        own = fixture.governing(index);
        other = fixture.general();
        String last = LocalDate.now(clock).plusDays(90).toString();
        entry = registers.propose(
                own.analyst(),
                "terminations",
                Map.of("index", index, "ground", "Declining use", "last_day", last, "rationale", secret));
        meeting = meetings.call(
                own.chair(),
                own.id(),
                new Meeting.Plan(secret, LocalDateTime.now(clock).plusDays(1), null));
        comments.add(own.member(0), Topic.motion(entry.motionId()), secret);
        comments.add(own.member(0), Topic.bond(index, "A"), secret);
    }

    @Test
    void everyRouteThatShowsItToItsCommitteeHidesItFromOtherCommitteesAndRoles() {
        List<Actor> outsiders = List.of(other.chair(), other.analyst(), account(Role.AUTHOR, Role.ADMINISTRATOR));
        for (String path : revealingPaths()) {
            assertThat(as(own.member(1)).get(path).expect(200).text()).as(path).containsAnyOf(telltales);
            outsiders.forEach(outsider -> assertHidden(outsider, path));
        }
        as(account(Role.COMPLIANCE)).get(entry.page()).expect(200);
        as(other.chair())
                .post("/api/v1/comments", Map.of("index", index, "topic", "bond/A", "comment", "Hello"))
                .expect(404);
    }

    @Test
    void onceItIsAnnouncedTheResultIsPublicButTheVotesAndReasonsAreNot() {
        List<String> results =
                List.of(entry.page(), "/api/v1/calendar?index=" + index, "/announcements?index=" + index);
        results.forEach(path -> assertHidden(other.chair(), path));

        fixture.carry(entry.motionId());

        for (String path : results) {
            assertThat(as(other.chair()).get(path).expect(200).text())
                    .containsAnyOf(telltales)
                    .doesNotContain(secret, own.member(0).name());
        }
        assertHidden(other.chair(), "/motions/" + entry.motionId());
    }

    private void assertHidden(Actor outsider, String path) {
        Reply reply = as(outsider).get(path);
        assertThat(reply.status()).as(path).isIn(200, 403, 404);
        assertThat(reply.text()).as("%s for %s", path, outsider).doesNotContain(telltales);
    }

    private List<String> revealingPaths() {
        Stream<String> both = Stream.of(
                        "/motions?q=" + index,
                        "/motions/" + entry.motionId(),
                        "/meetings",
                        meeting.page(),
                        entry.page(),
                        "/registers/terminations?q=" + index)
                .flatMap(page -> Stream.of(page, "/api/v1" + page));
        Stream<String> single = Stream.of(
                "/",
                "/api/v1/home",
                meeting.page() + "/minutes.txt",
                "/api/v1" + meeting.page() + "/agenda",
                "/api/v1" + meeting.page() + "/minutes",
                "/api/v1/comments?topic=motion/" + entry.motionId(),
                "/api/v1/comments?topic=bond/A&index=" + index);
        return Stream.concat(both, single).toList();
    }
}
