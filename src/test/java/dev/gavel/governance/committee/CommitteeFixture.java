package dev.gavel.governance.committee;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Profile;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Makes committees and decides motions, through the same services as the console. */
@Component
public class CommitteeFixture {
    private static final Actor ADMINISTRATOR = Actor.of("committee-administrator", Role.ADMINISTRATOR);
    private static final AtomicInteger FORMED = new AtomicInteger();

    @Autowired
    private Charters charters;

    @Autowired
    private Accounts accounts;

    @Autowired
    private Motions motions;

    @Autowired
    private Voting voting;

    /** A new committee, with new accounts, that takes these indices from any other. */
    public TestCommittee governing(String... indices) {
        return form(false, 2, indices);
    }

    /** A new committee that takes over the general remit. */
    public TestCommittee general() {
        return form(true, 2);
    }

    /** The same with any number of members besides the chair. */
    public TestCommittee form(boolean general, int members, String... indices) {
        String name = "committee" + FORMED.incrementAndGet();
        Actor chair = person(name + "-chair", Role.CHAIR);
        Actor analyst = person(name + "-analyst", Role.ANALYST);
        List<Actor> others = IntStream.range(0, members)
                .mapToObj(n -> person(name + "-member" + n, Role.MEMBER))
                .toList();
        List<Charter.Seat> seats =
                others.stream().map(member -> Charter.Seat.of(member.name())).toList();
        Charter charter = new Charter(name, general, List.of(indices), chair.name(), seats, List.of(analyst.name()));
        return new TestCommittee(charters.form(ADMINISTRATOR, charter).id(), chair, others, analyst);
    }

    /** Has members vote in favour until the motion carries. */
    public Motion carry(long motionId) {
        return decide(motionId, true, Motion.State.CARRIED);
    }

    public Motion reject(long motionId) {
        return decide(motionId, false, Motion.State.FAILED);
    }

    private Motion decide(long id, boolean inFavour, Motion.State expected) {
        Motion motion = motions.byId(id);
        for (Ballot ballot : motions.roll(id)) {
            if (motion.isOpen() && ballot.choice() == null) {
                motion = voting.vote(Actor.of(ballot.member(), Role.MEMBER), id, motion.contentHash(), inFavour, "");
            }
        }
        assertThat(motion.state())
                .as("motion %s, of committee %s", id, motion.committeeId())
                .isEqualTo(expected);
        return motion;
    }

    private Actor person(String name, Role role) {
        return accounts.create(Actor.SYSTEM, name, new Profile(name, null, Set.of(role), true), null)
                .actor();
    }
}
