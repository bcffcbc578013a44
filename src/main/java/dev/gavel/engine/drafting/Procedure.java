package dev.gavel.engine.drafting;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What some changes must go through, as {@code common/changes.dmn} decides. */
public record Procedure(
        Materiality materiality, String reason, int consultationDays, int noticeDays, boolean announced) {
    private static final String FILE = "common/changes.dmn";

    /** From the least to the most. */
    public enum Materiality implements Coded {
        MINOR,
        SUBSTANTIVE,
        MATERIAL
    }

    /** The rules are those in force, so that a draft cannot shorten its own periods. An author can only ask for more. */
    public static Procedure of(Rulebook inForce, List<Change> changes, Materiality atLeast) {
        Model model = inForce.model(FILE);
        Materiality highest = atLeast;
        String reason = atLeast == Materiality.MINOR ? "It changes no decision" : "Its author treats it so";
        for (Change change : changes) {
            Map<String, Object> facts = Map.of(
                    "subject", change.type().name().toLowerCase(Locale.ROOT),
                    "file", change.file(),
                    "part", change.part(),
                    "wording", change.wording());
            Outcome outcome = model.decide("Materiality", facts);
            Materiality found = outcome.choice("materiality", Materiality.class);
            if (found.compareTo(highest) > 0) {
                highest = found;
                reason = outcome.sentence(facts::get);
            }
        }
        Outcome periods = model.decide("Periods", Map.of("materiality", highest.code()));
        return new Procedure(
                highest,
                reason,
                periods.whole("consultation_days"),
                periods.whole("notice_days"),
                periods.flag("announced"));
    }
}
