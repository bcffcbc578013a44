package dev.gavel.governance.home.web;

import dev.gavel.governance.home.Calendars;
import dev.gavel.governance.home.Desks;
import dev.gavel.governance.home.Occasion;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Allowed
class HomePages {
    private static final int MONTHS_SHOWN = 3;

    private final Desks desks;
    private final Calendars calendars;
    private final Clock clock;

    HomePages(Desks desks, Calendars calendars, Clock clock) {
        this.desks = desks;
        this.calendars = calendars;
        this.clock = clock;
    }

    /** The indices that share one occasion. */
    record Day(LocalDate date, Occasion.Kind kind, List<String> subjects) {}

    @GetMapping("/")
    String home(Actor actor, Model model) {
        model.addAttribute("desk", desks.of(actor));
        return "home/home";
    }

    @GetMapping("/calendar")
    String calendar(
            @RequestParam @Nullable YearMonth from, @RequestParam(defaultValue = "") String index, Model model) {
        YearMonth first = from == null ? YearMonth.now(clock) : from;
        Map<YearMonth, List<Day>> months = new TreeMap<>();
        for (Occasion occasion : calendars.between(
                first.atDay(1), first.plusMonths(MONTHS_SHOWN - 1).atEndOfMonth(), index)) {
            List<Day> days = months.computeIfAbsent(YearMonth.from(occasion.day()), month -> new ArrayList<>());
            Day last = days.isEmpty() ? null : days.get(days.size() - 1);
            if (last == null || !last.date().equals(occasion.day()) || last.kind() != occasion.kind()) {
                last = new Day(occasion.day(), occasion.kind(), new ArrayList<>());
                days.add(last);
            }
            last.subjects().add(occasion.subject());
        }
        Map<String, String> indices = new TreeMap<>(Map.of("", "Every index"));
        calendars.indices().forEach(code -> indices.put(code, code));
        model.addAttribute("months", months)
                .addAttribute("today", LocalDate.now(clock))
                .addAttribute("from", first.toString())
                .addAttribute("earlier", first.minusMonths(MONTHS_SHOWN).toString())
                .addAttribute("later", first.plusMonths(MONTHS_SHOWN).toString())
                .addAttribute("index", index)
                .addAttribute("indices", indices);
        return "home/calendar";
    }
}
