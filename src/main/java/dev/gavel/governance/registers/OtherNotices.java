package dev.gavel.governance.registers;

import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Lets a committee announce what no other decision does, such as a product enhancement, and still by a vote. */
@Component
@Order(9)
class OtherNotices implements Register {
    @Override
    public String code() {
        return "notices";
    }

    @Override
    public String title() {
        return "General notices";
    }

    @Override
    public String purpose() {
        return "Announcements that follow from no other decision, such as a product enhancement or the correction of a"
                + " notice. A carried entry is published at once.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        return List.of(
                Field.of(Field.Kind.LINE, "title", "Title"),
                Field.of(Field.Kind.TEXT, "text", "Text"),
                new Field("indices", "Indices", Field.Kind.CHOICES, false, "", Oversight.indices(rulebook)),
                Field.effective());
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        return new Wording(
                answers.getOrDefault("title", ""), Field.words(answers.getOrDefault("indices", "")), answers);
    }

    @Override
    public String noticeText(RegisterEntry entry, Rulebook rulebook) {
        return entry.get("text");
    }

    @Override
    public List<String> subjects(RegisterEntry entry) {
        return List.of(entry.page());
    }
}
