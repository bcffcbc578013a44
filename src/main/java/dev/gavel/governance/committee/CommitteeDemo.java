package dev.gavel.governance.committee;

import dev.gavel.governance.platform.DemoStep;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The demo's one committee, which governs every index. It comes first, since later steps make motions. */
@Component
@Order(5)
class CommitteeDemo implements DemoStep {
    private final Charters charters;

    CommitteeDemo(Charters charters) {
        this.charters = charters;
    }

    @Override
    public void run() {
        List<Charter.Seat> seats = List.of(
                Charter.Seat.of(MEMBERS.get(0).name()),
                Charter.Seat.of(MEMBERS.get(1).name()),
                new Charter.Seat(MEMBERS.get(2).name(), "Partner exchange"));
        charters.form(
                ADMINISTRATOR,
                new Charter("Index Committee", true, List.of(), CHAIR.name(), seats, List.of(ANALYST.name())));
    }
}
