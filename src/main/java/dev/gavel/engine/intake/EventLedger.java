package dev.gavel.engine.intake;

import dev.gavel.engine.market.Event;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Settles which events stand. An event is known by its {@code ref} if it has one, and otherwise by its subject, type and effective
 * date. Within one file several events may share that key, as two taps on one day do. A later file that mentions a key replaces all
 * that earlier files said under it; a row marked {@code withdrawn} replaces it with nothing.
 */
final class EventLedger {
    private final Map<List<Object>, List<Event>> byKey = new LinkedHashMap<>();

    /** Takes the rows of the next events file. */
    Consumer<Row> nextFile() {
        Set<List<Object>> mentioned = new HashSet<>();
        return row -> {
            Event event = MarketFacts.event(row);
            List<Object> key = row.has("ref")
                    ? List.of(event.scope(), event.subject(), row.text("ref"))
                    : List.of(event.scope(), event.subject(), event.type(), event.effective());
            if (mentioned.add(key)) {
                byKey.remove(key);
            }
            if (!row.flag("withdrawn")) {
                byKey.computeIfAbsent(key, first -> new ArrayList<>(1)).add(event);
            }
        };
    }

    /** In the order in which they were recorded. */
    List<Event> standing() {
        return byKey.values().stream().flatMap(List::stream).toList();
    }
}
