package dev.gavel.governance.incidents;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.Press;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Works out and keeps the figures that a decision rests on. */
@Component
public class Impacts {
    private final Press press;
    private final Editions editions;
    private final ContentStore content;

    Impacts(Press press, Editions editions, ContentStore content) {
        this.press = press;
        this.editions = editions;
        this.content = content;
    }

    public Impact of(Incident incident) {
        return content.json(incident.impact(), Impact.class);
    }

    /** Returns the hash of what a restatement from a day would change. */
    String assess(String index, LocalDate first, Instant knownAt) {
        Impact impact;
        try {
            List<Impact.Difference> differences = new ArrayList<>();
            press.preview(index, first, knownAt)
                    .forEach((code, closes) -> differences.addAll(Impact.between(editions.since(code, first), closes)));
            impact = new Impact(differences, "");
        } catch (BadInput | Conflict incalculable) {
            impact = new Impact(List.of(), String.valueOf(incalculable.getMessage()));
        }
        return content.putJson(impact);
    }
}
