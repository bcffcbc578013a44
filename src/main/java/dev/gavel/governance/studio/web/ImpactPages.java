package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Backtest;
import dev.gavel.engine.drafting.Impact;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.review.Profile;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Chart;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.studio.Assessments;
import dev.gavel.governance.studio.BacktestReport;
import dev.gavel.governance.studio.Drafts;
import dev.gavel.governance.studio.ImpactReport;
import dev.gavel.governance.studio.Workspace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/drafts/{id}")
@Allowed({Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE, Role.ADMINISTRATOR})
class ImpactPages {
    private static final String WITHOUT = "In force";
    private static final String WITH = "Draft";
    private static final List<String> COLUMNS = List.of(
            "index",
            "id",
            "name",
            "issuer",
            "change",
            "action_in_force",
            "action_in_draft",
            "through",
            "explanation",
            "weight");

    private final Drafts drafts;
    private final Assessments assessments;

    ImpactPages(Drafts drafts, Assessments assessments) {
        this.drafts = drafts;
        this.assessments = assessments;
    }

    @GetMapping("/impact")
    String impact(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String index,
            Paging paging,
            Model model) {
        Workspace work = drafts.open(id);
        DraftPages.shelve(actor, work, model);
        Optional<ImpactReport> report = assessments.impact(actor, work.draft());
        model.addAttribute("impact", report.orElse(null));
        report.stream()
                .flatMap(found -> found.impacts().stream())
                .max(Comparator.comparing((Impact each) -> each.index().equals(index))
                        .thenComparing(Impact::shift))
                .ifPresent(shown -> model.addAttribute("shown", shown)
                        .addAttribute("moves", paging.slice(shown.moves()))
                        .addAttribute(
                                "charts",
                                List.of(
                                        mix(
                                                "Weight by rating",
                                                shown,
                                                Profile::ratings,
                                                Comparator.comparing(ImpactPages::rank)),
                                        mix("Weight by sector", shown, Profile::sectors, Comparator.naturalOrder()))));
        return "studio/impact";
    }

    @GetMapping("/impact.csv")
    ResponseEntity<Download> moves(Actor actor, @PathVariable long id) {
        ImpactReport report = assessments
                .impact(actor, drafts.open(id).draft())
                .orElseThrow(() -> new NotFound("The draft's impact has not been worked out."));
        return Download.of("impact-" + id + ".csv", out -> {
            try (TableWriter table = TableWriter.csv(out, COLUMNS)) {
                report.impacts().forEach(impact -> impact.moves().forEach(move -> table.row(cells(impact, move))));
            }
        });
    }

    @PostMapping("/impact")
    @Allowed(Role.AUTHOR)
    String assess(Actor actor, @PathVariable long id) {
        return "redirect:" + assessments.assess(actor, id).page();
    }

    @GetMapping("/backtest")
    String backtest(Actor actor, @PathVariable long id, Model model) {
        Workspace work = drafts.open(id);
        DraftPages.shelve(actor, work, model);
        model.addAttribute(
                "indices", work.affected().stream().map(IndexDefinition::code).toList());
        assessments
                .lastBacktest(actor, work.draft())
                .ifPresent(report -> model.addAttribute("backtest", report).addAttribute("charts", charts(report)));
        return "studio/backtest";
    }

    @PostMapping("/backtest")
    @Allowed(Role.AUTHOR)
    String runBacktest(
            Actor actor,
            @PathVariable long id,
            @RequestParam(required = false) @Nullable String index,
            @RequestParam(required = false) @Nullable Integer rebalances) {
        return "redirect:" + assessments.backtest(actor, id, index, rebalances).page();
    }

    private static List<@Nullable Object> cells(Impact impact, Impact.Move move) {
        return Arrays.<@Nullable Object>asList(
                impact.index(),
                move.id(),
                move.name(),
                move.issuer(),
                move.enters() ? "enters" : "leaves",
                move.without(),
                move.with(),
                move.through(),
                move.explanation(),
                move.weight());
    }

    private static Chart mix(
            String title, Impact impact, Function<Profile, Map<String, Double>> mix, Comparator<String> order) {
        Map<String, Double> without =
                impact.without() == null ? Map.of() : mix.apply(impact.without().profile());
        Map<String, Double> with = mix.apply(impact.with().profile());
        List<String> labels = Stream.concat(without.keySet().stream(), with.keySet().stream())
                .distinct()
                .sorted(order)
                .toList();
        return Chart.rows(title, labels)
                .series(
                        WITHOUT,
                        labels.stream()
                                .map(label -> 100 * without.getOrDefault(label, 0.0))
                                .toList())
                .series(
                        WITH,
                        labels.stream()
                                .map(label -> 100 * with.getOrDefault(label, 0.0))
                                .toList())
                .unit("%");
    }

    private static int rank(String grade) {
        int rank = RatingScale.SYMBOLS.indexOf(grade);
        return rank < 0 ? Integer.MAX_VALUE : rank;
    }

    private static List<Chart> charts(BacktestReport report) {
        List<Backtest.Point> points = report.rebalances();
        List<BacktestReport.Close> closes = report.levels();
        Chart bonds = Chart.bars(
                        "Bonds after each rebalance",
                        points.stream().map(Backtest.Point::rebalance).toList())
                .series(
                        WITHOUT,
                        points.stream().map(point -> point.without().bonds()).toList())
                .series(WITH, points.stream().map(point -> point.with().bonds()).toList());
        Chart levels = Chart.lines(
                        "Index level",
                        closes.stream().map(BacktestReport.Close::date).toList())
                .series(
                        WITHOUT,
                        closes.stream().map(BacktestReport.Close::without).toList())
                .series(WITH, closes.stream().map(BacktestReport.Close::with).toList());
        return Stream.of(bonds, levels)
                .filter(chart -> !chart.labels().isEmpty())
                .toList();
    }
}
