package dev.gavel.governance.publishing.web;

import dev.gavel.engine.calculation.Close;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Chart;
import dev.gavel.governance.publishing.Catalogue;
import dev.gavel.governance.publishing.Disruption;
import dev.gavel.governance.publishing.Edition;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.Holdings;
import dev.gavel.governance.publishing.IntradayLevels;
import dev.gavel.governance.publishing.Launches;
import dev.gavel.governance.publishing.Performance;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed
class IndexPages {
    private final IndicesApi api;
    private final Catalogue catalogue;
    private final Editions editions;
    private final Holdings holdings;
    private final Launches launches;
    private final IntradayLevels intraday;
    private final Rulebooks rulebooks;
    private final Notices notices;
    private final Figures figures;
    private final Clock clock;

    IndexPages(
            IndicesApi api,
            Catalogue catalogue,
            Editions editions,
            Holdings holdings,
            Launches launches,
            IntradayLevels intraday,
            Rulebooks rulebooks,
            Notices notices,
            Figures figures,
            Clock clock) {
        this.api = api;
        this.catalogue = catalogue;
        this.editions = editions;
        this.holdings = holdings;
        this.launches = launches;
        this.intraday = intraday;
        this.rulebooks = rulebooks;
        this.notices = notices;
        this.figures = figures;
        this.clock = clock;
    }

    @GetMapping("/indices")
    String list(Paging paging, Model model) {
        model.addAttribute("indices", catalogue.list(paging));
        return "publishing/indices";
    }

    /** With no months, the whole history. */
    @GetMapping("/indices/{code}")
    String overview(
            @PathVariable String code,
            @RequestParam(defaultValue = "") String child,
            @RequestParam(defaultValue = "0") int months,
            Model model) {
        IndexDefinition index = frame(code, model);
        List<Mark> history = catalogue.history(code, child);
        model.addAttribute("child", child)
                .addAttribute("months", months)
                .addAttribute("started", !launches.of(index).isEmpty());
        if (!history.isEmpty()) {
            Mark last = history.get(history.size() - 1);
            Edition edition = editions.edition(code, last.level().date(), null);
            model.addAttribute("mark", last)
                    .addAttribute("edition", edition)
                    .addAttribute("performance", Performance.of(history))
                    .addAttribute("chart", chart(history, months))
                    .addAttribute("line", lineOf(edition, last.code()));
        }
        List<IntradayLevels.Tick> ticks = child.isEmpty() ? intraday.on(code, LocalDate.now(clock)) : List.of();
        if (!ticks.isEmpty()) {
            List<LocalTime> times = ticks.stream()
                    .map(tick -> LocalTime.ofInstant(tick.at(), clock.getZone()).truncatedTo(ChronoUnit.SECONDS))
                    .toList();
            model.addAttribute("tick", ticks.get(ticks.size() - 1))
                    .addAttribute(
                            "intraday",
                            Chart.lines("Indicative level today", times)
                                    .series(
                                            "Indicative",
                                            ticks.stream()
                                                    .map(tick -> tick.level().headline())
                                                    .toList()));
        }
        return "publishing/index";
    }

    @GetMapping("/indices/{code}/constituents")
    String constituents(
            @PathVariable String code, @RequestParam(defaultValue = "") String q, Paging paging, Model model) {
        lines(code, Sheet.CONSTITUENTS, q, paging, model);
        return "publishing/constituents";
    }

    @GetMapping("/indices/{code}/children")
    String children(@PathVariable String code, Paging paging, Model model) {
        lines(code, Close.INDEX_FILE, "", paging, model);
        return "publishing/children";
    }

    @GetMapping("/indices/{code}/days")
    String days(@PathVariable String code, Paging paging, Model model) {
        frame(code, model);
        model.addAttribute("days", editions.days(code, paging));
        return "publishing/days";
    }

    @GetMapping("/indices/{code}/days/{day}")
    String day(@PathVariable String code, @PathVariable LocalDate day, Model model) {
        frame(code, model);
        model.addAttribute("versions", api.getPublishedDay(code, day));
        return "publishing/day";
    }

    @GetMapping("/indices/{code}/changes")
    String changes(@PathVariable String code, Paging paging, Model model) {
        frame(code, model);
        model.addAttribute("rebalances", holdings.changes(code))
                .addAttribute("announcements", notices.search(code, "", paging));
        return "publishing/changes";
    }

    @GetMapping("/indices/{code}/operations")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String operations(Actor actor, @PathVariable String code, Paging paging, Model model) {
        IndexDefinition index = frame(code, model);
        model.addAttribute("bases", launches.of(index))
                .addAttribute("disruptions", api.listDisruptions(actor, code, paging))
                .addAttribute("zone", clock.getZone());
        return "publishing/operations";
    }

    @PostMapping("/indices/{code}/publish")
    @Allowed(Role.ANALYST)
    String publish(Actor actor, @PathVariable String code, IndicesApi.PublishOrder form) {
        return "redirect:" + api.publishIndex(actor, code, form).page();
    }

    @PostMapping("/indices/{code}/launch")
    @Allowed(Role.ANALYST)
    String launch(Actor actor, @PathVariable String code, IndicesApi.Launch form, RedirectAttributes redirect) {
        api.launchIndex(actor, code, form);
        return operations(code, "Launched. The daily job publishes it from now on.", redirect);
    }

    @PostMapping("/indices/{code}/disruptions")
    @Allowed({Role.ANALYST, Role.MEMBER})
    String disrupt(Actor actor, @PathVariable String code, IndicesApi.NewDisruption form, RedirectAttributes redirect) {
        boolean stands = api.raiseDisruption(actor, code, form).state() == Disruption.State.APPROVED;
        return operations(
                code,
                stands ? "The closure is recorded and announced." : "The motion is with the committee.",
                redirect);
    }

    private static String operations(String code, String notice, RedirectAttributes redirect) {
        redirect.addFlashAttribute("notice", notice);
        return "redirect:" + Editions.pageOf(code) + "/operations";
    }

    private void lines(String code, String file, String words, Paging paging, Model model) {
        frame(code, model);
        model.addAttribute("q", words);
        editions.last(code)
                .ifPresent(edition -> model.addAttribute("edition", edition)
                        .addAttribute("lines", catalogue.lines(edition, file, words, paging)));
    }

    private Map<String, String> lineOf(Edition edition, String code) {
        return catalogue.lines(edition, Close.INDEX_FILE, code, new Paging(1, Paging.LARGEST_SIZE)).items().stream()
                .filter(line -> code.equals(line.get("index")))
                .findFirst()
                .orElse(Map.of());
    }

    private IndexDefinition frame(String code, Model model) {
        IndexDefinition index = rulebooks.index(code);
        model.addAttribute("index", catalogue.listing(index))
                .addAttribute("bonds", index.isBondIndex())
                .addAttribute("figures", figures);
        return index;
    }

    /** Only the current series: an earlier one is not on the same scale. */
    private static Chart chart(List<Mark> history, int months) {
        Mark last = history.get(history.size() - 1);
        LocalDate from = months > 0 ? last.level().date().minusMonths(months) : LocalDate.MIN;
        List<Mark> shown = history.stream()
                .filter(mark -> mark.seriesStart().equals(last.seriesStart())
                        && !mark.level().date().isBefore(from))
                .toList();
        Chart chart = Chart.lines(
                "Closing levels",
                shown.stream().map(mark -> mark.level().date()).toList());
        for (Measure measure : last.values().keySet()) {
            chart = chart.series(
                    measure.label(),
                    shown.stream().map(mark -> mark.values().get(measure)).toList());
        }
        return chart;
    }
}
