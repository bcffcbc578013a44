package dev.gavel.governance.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.committee.TrialMotions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Refused;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ComplaintsTest extends ServiceTest {
    @Autowired
    private CommitteeFixture fixture;

    @Autowired
    private Motions motions;

    @Autowired
    private Complaints complaints;

    @Test
    void aComplaintGoesToSomeoneWhoTookNoPartInTheDecision() {
        String index = unique("COM");
        TestCommittee committee = fixture.governing(index);
        Actor compliance = account(Role.COMPLIANCE);
        Actor accused = account(Role.COMPLIANCE);
        Actor absent = committee.member(1);
        Motion motion = fixture.carry(motions.make(committee.analyst(), TrialMotions.about(index, "Contested"))
                .id());
        LocalDate received = LocalDate.now(clock).minusDays(31);
        long id = complaints
                .record(
                        compliance,
                        new Complaint.Receipt("A fund", index, received, "Wrong", motion.id(), List.of(accused.name())))
                .id();

        for (Actor involved : List.of(committee.analyst(), committee.chair(), committee.member(0), accused)) {
            assertThatThrownBy(() -> complaints.assign(compliance, id, involved.name()))
                    .isInstanceOf(BadInput.class);
            as(involved).get("/complaints/" + id).expect(404);
        }
        assertThatThrownBy(() -> complaints.assign(accused, id, absent.name())).isInstanceOf(NotFound.class);
        complaints.assign(compliance, id, absent.name());

        assertThat(as(absent).get("/api/v1/home").json().at("/overdue/0/title").asString())
                .isEqualTo("Answer complaint " + id);
        as(absent).get("/complaints/" + id).expect(200);
        assertThatThrownBy(() -> complaints.answer(compliance, id, Complaint.Finding.UPHELD, "Sorry"))
                .isInstanceOf(Refused.class);
        as(absent)
                .post("/api/v1/complaints/" + id + "/answer", Map.of("finding", "UPHELD", "response", "Sorry"))
                .expect(200);
        assertThat(complaints.itemsFor(absent)).isEmpty();
        assertThatThrownBy(() -> complaints.answer(absent, id, Complaint.Finding.NOT_UPHELD, "No"))
                .isInstanceOf(Conflict.class);
    }
}
