package dev.gavel.governance.home;

import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Ruling;
import dev.gavel.governance.imports.Facts;
import java.util.List;
import org.springframework.stereotype.Component;

/** What changes a schedule after it is written: imported closures, and the committee's moves. */
@Component
class ScheduleFacts {
    private final Facts facts;

    ScheduleFacts(Facts facts) {
        this.facts = facts;
    }

    List<Holiday> holidays() {
        return facts.holidays();
    }

    List<Ruling> moves(String index) {
        return List.of();
    }
}
