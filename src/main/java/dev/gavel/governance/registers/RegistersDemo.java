package dev.gavel.governance.registers;

import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Meeting;
import dev.gavel.governance.committee.Meetings;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.Voting;
import dev.gavel.governance.imports.Bonds;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.DemoStep;
import dev.gavel.governance.platform.Paging;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A meeting that settled some entries, a sanction that waits for the next one, and a complaint. */
@Component
@Order(15)
class RegistersDemo implements DemoStep {
    private final Registers registers;
    private final Complaints complaints;
    private final Motions motions;
    private final Voting voting;
    private final Meetings meetings;
    private final Committees committees;
    private final Bonds bonds;
    private final Clock clock;

    RegistersDemo(
            Registers registers,
            Complaints complaints,
            Motions motions,
            Voting voting,
            Meetings meetings,
            Committees committees,
            Bonds bonds,
            Clock clock) {
        this.registers = registers;
        this.complaints = complaints;
        this.motions = motions;
        this.voting = voting;
        this.meetings = meetings;
        this.committees = committees;
        this.bonds = bonds;
        this.clock = clock;
    }

    @Override
    public void run() {
        LocalDateTime now = LocalDateTime.now(clock);
        LocalDate today = now.toLocalDate();
        long committee = committees.remits().general().orElseThrow().id();
        long held = meetings.call(CHAIR, committee, new Meeting.Plan("Register review", now.minusHours(1), List.of()))
                .id();
        long exclusion = decideEntries(today);
        List<String> present =
                List.of(CHAIR.name(), MEMBERS.get(0).name(), MEMBERS.get(1).name());
        meetings.attend(CHAIR, held, new Meeting.Attendance(present, ANALYST.name(), ""));
        meetings.close(CHAIR, held);

        registers.propose(
                COMPLIANCE,
                Sanctions.CODE,
                Map.of(
                        "scope", "issuer",
                        "subject", largest("quasi_sovereign").issuer(),
                        "treatment", "block",
                        "authority", "A fictional sanctions programme",
                        "effective", today.toString(),
                        "rationale", "New purchases are barred, but existing holdings may be kept."));
        LocalDateTime next =
                today.with(TemporalAdjusters.next(DayOfWeek.TUESDAY)).atTime(14, 0);
        meetings.call(
                CHAIR, committee, new Meeting.Plan("Monthly meeting", next, List.of("Next year's holiday calendar")));
        complaints.record(
                COMPLIANCE,
                new Complaint.Receipt(
                        "A fund that tracks the index",
                        "USD-LIQUID-IG",
                        today,
                        "The bond on the exclusion list was sold to institutions as well, and should be reconsidered.",
                        exclusion,
                        List.of()));
    }

    /** Returns the number of the motion on the exclusion list. */
    private long decideEntries(LocalDate today) {
        carry(
                "reviews",
                Map.of(
                        "indices", "USD-LIQUID-IG USD-IG USD-HY",
                        "held", today.toString(),
                        "outcome", "no change needed",
                        "rationale", "Each index still covers its market, and its price sources remain reliable."));
        carry(
                "reviews",
                Map.of(
                        "indices", "USD-EM",
                        "held", today.minusYears(1).minusDays(9).toString(),
                        "outcome", "changes to be considered",
                        "rationale", "Last year's review, entered for the record."));
        return carry(
                "exclusions",
                Map.of(
                        "bonds",
                        largest("corporate").id(),
                        "offering",
                        "retail",
                        "effective",
                        today.toString(),
                        "rationale",
                        "The offering circular shows that it was sold in small denominations to private investors."));
    }

    private long carry(String register, Map<String, String> answers) {
        Motion motion =
                motions.byId(registers.propose(ANALYST, register, answers).motionId());
        for (Actor member : List.of(CHAIR, MEMBERS.get(0), MEMBERS.get(1))) {
            voting.vote(member, motion.id(), motion.contentHash(), true, "");
        }
        return motion.id();
    }

    private Bonds.Listing largest(String issuerType) {
        return bonds.search("USD", issuerType, "amount", new Paging(1, 1))
                .items()
                .get(0);
    }
}
