package dev.gavel.governance.committee;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The record of a meeting, drawn from its attendance and the committee's motions.
 *
 * @param decided motions that closed after the meeting began
 * @param noted motions that closed between the previous meeting and this one
 * @param deferred motions that are still open
 */
public record Minutes(
        String committee,
        String title,
        Instant startsAt,
        String chair,
        List<String> present,
        List<String> absent,
        String guests,
        List<Item> decided,
        List<Item> noted,
        List<Item> deferred,
        List<String> otherBusiness,
        String notes) {

    public record Item(Motion motion, List<Ballot> roll) {
        public String result() {
            return motion.isOpen()
                    ? "So far " + Tally.of(roll).inWords() + "."
                    : motion.state().label() + ". " + motion.outcome();
        }

        /** Each vote and declared conflict, with the member's reason. */
        public List<String> answers() {
            return roll.stream()
                    .filter(ballot -> ballot.choice() != null)
                    .map(ballot -> ballot.member() + ": " + ballot.label().toLowerCase(Locale.ROOT)
                            + (ballot.note().isEmpty() ? "" : " (" + ballot.note() + ")"))
                    .toList();
        }
    }

    /** The motions under their headings, without the headings that have none. */
    public Map<String, List<Item>> sections() {
        Map<String, List<Item>> sections = new LinkedHashMap<>();
        sections.put("Decided at the meeting", decided);
        sections.put("Decided since the previous meeting", noted);
        sections.put("Left open", deferred);
        sections.values().removeIf(List::isEmpty);
        return sections;
    }

    public String asText() {
        List<String> lines = new ArrayList<>(List.of(
                committee + ": " + title,
                "Began: " + startsAt,
                "Chair: " + chair,
                "Present: " + String.join(", ", present),
                "Absent: " + (absent.isEmpty() ? "none" : String.join(", ", absent)),
                "Also attending: " + (guests.isEmpty() ? "none" : guests)));
        sections().forEach((heading, items) -> {
            lines.add("\n" + heading);
            for (Item item : items) {
                Motion motion = item.motion();
                lines.add("- Motion " + motion.id() + ", by " + motion.mover() + ": " + motion.title());
                lines.add("  " + item.result());
                item.answers().forEach(answer -> lines.add("  " + answer));
                lines.add("  Content: " + motion.contentHash());
            }
        });
        if (!otherBusiness.isEmpty()) {
            lines.add("\nOther business");
            otherBusiness.forEach(item -> lines.add("- " + item));
        }
        if (!notes.isEmpty()) {
            lines.add("\nNotes\n" + notes);
        }
        return String.join("\n", lines) + "\n";
    }
}
