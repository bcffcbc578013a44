package dev.gavel.engine.options;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.market.Holiday;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Unexpected closures of an options index's exchange, and the committee's orders about them. */
final class Closures {
    private final LevelRequest request;
    private final PricingRules rules;
    private final Map<LocalDate, String> kinds = new HashMap<>();
    private final Map<LocalDate, Treatment> orders = new HashMap<>();

    Closures(LevelRequest request, PricingRules rules) {
        this.request = request;
        this.rules = rules;
        request.decisions()
                .lines("closures.csv", "calendar", request.index().calendar())
                .forEach(line -> kinds.put(
                        line.date("date"),
                        line.read("kind", "full or early", kind -> kind.matches("full|early") ? kind : null)));
        request.decisions()
                .lines(Treatment.FILE, "index", request.index().code())
                .forEach(line -> orders.put(line.date("date"), line.choice("treatment", Treatment.class)));
    }

    /** The index's calendar. A day of full closure may be listed as a holiday, but an options index still has a level for it. */
    BusinessCalendar calendar() {
        // An unknown name is refused here, before the days below would make a calendar of it.
        request.calendar();
        String name = request.index().calendar();
        List<Holiday> days = new ArrayList<>(request.market().holidays());

        kinds.keySet().forEach(day -> days.add(new Holiday(name, day, true)));
        return BusinessCalendar.of(name, days);
    }

    /** Whether the day repeats the previous closes. */
    boolean standsStill(LocalDate day, boolean rolling, BooleanSupplier hasPrices) {
        Treatment order = orders.get(day);
        if (order != null) {
            request.observer().note(new Note(day, "", "The committee ordered the index to " + order.inWords() + "."));
            return order == Treatment.PREVIOUS_CLOSE;
        }
        String kind = kinds.get(day);
        if (kind == null) {
            return false;
        }
        var treatment = rules.closure(kind, hasPrices.getAsBoolean(), rolling);
        if (treatment.answer() == PricingRules.OnClosure.COMMITTEE) {
            throw new BadInput("%s has no level for %s until the committee orders a treatment (%s). %s"
                    .formatted(request.index().code(), day, Treatment.FILE, treatment.why()));
        }
        request.observer().note(new Note(day, "", treatment.why()));
        return treatment.answer() == PricingRules.OnClosure.PREVIOUS_CLOSE;
    }
}
