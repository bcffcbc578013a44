package dev.gavel.governance.studio.web;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.drafting.ScenarioText;
import dev.gavel.engine.rebalance.Rebalance.TableRow;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.check.DmnCheck;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.TableSheets;
import dev.gavel.engine.scenarios.Scenario;
import dev.gavel.engine.scenarios.ScenarioRun;
import dev.gavel.governance.authoring.Grid;
import dev.gavel.governance.authoring.TraceStep;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.studio.Assessments;
import dev.gavel.governance.studio.RuleFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;

/** The page of one rule file, which is the same in a draft as in the rules in force. */
@Component
class FileViews {
    private final Assessments assessments;

    FileViews(Assessments assessments) {
        this.assessments = assessments;
    }

    /** The table and its grid are null for a decision that is an expression. */
    public record Section(DmnFile.Node node, @Nullable Grid grid, List<Finding> findings) {}

    /** The text is empty where the file cannot be edited a scenario at a time. */
    public record ScenarioView(Scenario.Result result, List<TraceStep> trace, String text, String fingerprint) {}

    String show(Actor actor, Shelf shelf, String path, @Nullable String index, Model model) {
        String text = RuleFiles.text(shelf.rules(), path);
        model.addAttribute("shelf", shelf).addAttribute("path", path).addAttribute("text", text);
        model.addAttribute("work", shelf.work());
        return switch (FileType.of(path)) {
            case TABLES -> tables(actor, shelf.rules(), path, index, model);
            case SCENARIOS -> scenarios(shelf.rules(), path, text, model);
            case INDEX -> {
                model.addAttribute("form", IndexForm.of(shelf.rules(), path));
                yield shelf.editable() ? "studio/index-form" : "studio/text";
            }
            default -> "studio/text";
        };
    }

    static ResponseEntity<Download> download(Rulebook rules, String path, String format) {
        String text = RuleFiles.text(rules, path);
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (!format.equals("xlsx")) {
            return Download.of(name, text.getBytes(StandardCharsets.UTF_8));
        }
        List<Table> tables = RuleFiles.tables(rules, path).tables();
        if (tables.isEmpty()) {
            throw new BadInput(path + " has no tables to put in a workbook.");
        }
        return Download.of(path.replace('/', '-').replace(".dmn", ".xlsx"), TableSheets.write(tables));
    }

    private String tables(Actor actor, Rulebook rules, String path, @Nullable String index, Model model) {
        DmnFile file = RuleFiles.tables(rules, path);
        List<Finding> findings = DmnCheck.of(path, file.xml());
        Map<TableRow, Long> counts = counts(actor, rules, path, index, model);
        List<Section> sections = new ArrayList<>();
        for (DmnFile.Node node : file.decisions()) {
            Table table = node.table();
            boolean counted = counts.keySet().stream()
                    .anyMatch(row -> row.file().equals(path) && row.table().equals(node.name()));
            Grid grid = table == null
                    ? null
                    : Grids.of(
                            table,
                            row -> Grid.Mark.NONE,
                            counted ? row -> counts.getOrDefault(new TableRow(path, node.name(), row), 0L) : null);
            sections.add(new Section(node, grid, about(findings, node.name())));
        }
        model.addAttribute("file", file).addAttribute("sections", sections);
        model.addAttribute("findings", about(findings, "")).addAttribute("diagram", Diagram.of(file));
        return "studio/file";
    }

    private Map<TableRow, Long> counts(Actor actor, Rulebook rules, String path, @Nullable String chosen, Model model) {
        String folder = FileType.folderOf(path);
        Predicate<String> sight = assessments.sight(actor);
        boolean countable = RulebookCheck.judgesBonds(path) || path.equals("common/actions.dmn");
        List<String> indices = rules.indices().stream()
                .filter(index -> countable && index.isBondIndex())
                .filter(index -> folder.equals("common") || folder.equals(index.methodology()))
                .map(IndexDefinition::code)
                .filter(sight)
                .toList();
        model.addAttribute("indices", indices);
        if (indices.isEmpty()) {
            return Map.of();
        }
        String index = chosen != null && indices.contains(chosen) ? chosen : indices.get(0);
        model.addAttribute("index", index);
        try {
            return assessments.rowCounts(actor, rules, rules.index(index));
        } catch (BadInput stopped) {
            model.addAttribute("uncounted", stopped.problems().get(0));
            return Map.of();
        }
    }

    private static String scenarios(Rulebook rules, String path, String text, Model model) {
        List<Scenario.Result> results = ScenarioRun.runFile(rules, path, text);
        ScenarioText file = ScenarioText.of(text);
        List<String> texts = file.scenarios();
        List<ScenarioView> views = new ArrayList<>();
        for (Scenario.Result result : results) {
            String own = texts.size() == results.size() ? texts.get(views.size()) : "";
            views.add(new ScenarioView(
                    result,
                    TraceStep.of(result.passed() ? List.of() : result.steps()),
                    own,
                    RuleFiles.fingerprint(own)));
        }
        views.sort(Comparator.comparing(view -> view.result().passed()));
        model.addAttribute("scenarios", views)
                .addAttribute(
                        "usual", file.head().replaceFirst("scenarios:\\s*$", "").strip());
        model.addAttribute(
                "failing", results.stream().filter(result -> !result.passed()).count());
        return "studio/scenarios";
    }

    private static List<Finding> about(List<Finding> findings, String table) {
        return findings.stream()
                .filter(finding -> finding.place().table().equals(table))
                .toList();
    }
}
