package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.drafting.Definition;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.rulebook.Conclusions;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.Sentence;
import dev.gavel.engine.rulebook.Values;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.governance.authoring.Grid;
import dev.gavel.governance.authoring.RuleVersion;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.studio.RuleFiles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An index's methodology, written from the rules in force on one day.
 *
 * @param terms the definition's other keys, by their labels
 * @param esg empty if the definition declares no ESG factors
 */
record MethodologyDocument(
        String code,
        String name,
        LocalDate on,
        String rulebook,
        String objective,
        Map<String, String> terms,
        List<Chapter> chapters,
        List<RuleAcrossBonds> rules,
        String esg,
        List<Entry> log) {

    private static final List<String> FOR_BONDS =
            List.of("eligibility", "conventions", "countries", "events", "actions");
    private static final List<String> FOR_ALL = List.of("levels", "recalculation", "changes");

    record Chapter(String name, String description, List<Clause> tables) {}

    record Clause(String name, String description, String hitPolicy, Grid grid) {}

    record RuleAcrossBonds(String name, String clause, String sentence) {}

    /** A pending version is in the log too, since it has been announced. */
    record Entry(RuleVersion version, List<String> changes) {}

    static MethodologyDocument of(Rulebook rules, String code, LocalDate on, RuleVersions versions) {
        IndexDefinition index = rules.findIndex(code)
                .orElseThrow(() -> new NotFound("There is no index %s on %s.".formatted(code, on)));
        Map<String, String> values =
                Definition.parse(index.file(), index.source()).values();
        List<String> files = filesOf(rules, index);
        return new MethodologyDocument(
                code,
                index.name(),
                on,
                rules.hash(),
                values.getOrDefault("objective", ""),
                terms(IndexForm.of(rules, index.file())),
                files.stream()
                        .filter(path -> FileType.of(path) == FileType.TABLES)
                        .map(path -> chapter(RuleFiles.tables(rules, path)))
                        .toList(),
                files.stream()
                        .filter(path -> FileType.of(path) == FileType.RULES)
                        .flatMap(path -> rules.crossRules(path).rules().stream())
                        .map(MethodologyDocument::rule)
                        .toList(),
                values.getOrDefault("esg", ""),
                log(versions, index, files));
    }

    private static List<String> filesOf(Rulebook rules, IndexDefinition index) {
        Stream<String> common = Stream.concat(
                        index.isBondIndex() ? FOR_BONDS.stream() : Stream.empty(), FOR_ALL.stream())
                .flatMap(name -> Stream.of("common/" + name + ".dmn", "common/" + name + ".drl"));
        Stream<String> own = rules.files().keySet().stream()
                .filter(path ->
                        FileType.folderOf(path).equals(index.methodology()) && FileType.of(path) != FileType.SCENARIOS);
        return Stream.concat(own, common)
                .filter(path -> rules.files().containsKey(path))
                .toList();
    }

    private static Map<String, String> terms(IndexForm form) {
        Map<String, String> labels = new HashMap<>();
        form.groups().forEach(group -> group.fields().forEach(field -> labels.put(field.key(), field.label())));
        Map<String, String> terms = new LinkedHashMap<>();
        form.values().forEach((key, value) -> {
            if (!List.of("code", "name", "objective", "esg").contains(key)) {
                terms.put(labels.getOrDefault(key, key), inWords(key, value));
            }
        });
        return terms;
    }

    private static String inWords(String key, String value) {
        if (key.endsWith("_term") && value.matches("P(\\d+[YMWD])+")) {
            return value.substring(1)
                    .replace("Y", " years ")
                    .replace("M", " months ")
                    .replace("W", " weeks ")
                    .replace("D", " days ")
                    .replaceAll("\\b(1 [a-z]+)s", "$1")
                    .strip();
        }
        if (key.endsWith("min_par") && value.matches("\\d+")) {
            return Values.inWords(new BigDecimal(value));
        }
        boolean words = key.matches("weighting.scheme|criteria.(\\w+_types|excluded_features)");
        return words ? value.replace('_', ' ') : value.replace("}, {", "\n").replaceAll("^\\{|}$", "");
    }

    private static Chapter chapter(DmnFile file) {
        List<Clause> clauses = new ArrayList<>();
        for (DmnFile.Node node : file.decisions()) {
            Table table = node.table();
            clauses.add(
                    table == null
                            ? new Clause(
                                    node.name(),
                                    "",
                                    "An expression",
                                    Grids.ofText(node.name(), node.expression(), node.expression()))
                            : new Clause(
                                    table.name(),
                                    table.description(),
                                    table.hitPolicy().meaning(),
                                    Grids.of(explained(table))));
        }
        return new Chapter(file.name(), file.description(), clauses);
    }

    /** Each explanation with its row's own limits filled in, and the bond's facts left as names. */
    private static Table explained(Table table) {
        return table.withRows(table.rows().stream()
                .map(row -> {
                    Map<String, String> cells = new HashMap<>();
                    table.positions(Table.Part.CONDITION)
                            .forEach(at -> cells.put(table.columns().get(at).name(), row.get(at)));
                    List<String> written = new ArrayList<>(row);
                    table.positions(Table.Part.NOTE)
                            .forEach(at -> written.set(at, blanks(new Sentence(row.get(at), cells))));
                    return written;
                })
                .toList());
    }

    private static RuleAcrossBonds rule(Conclusions.Rule rule) {
        return new RuleAcrossBonds(rule.name(), rule.clause(), blanks(rule.sentence()));
    }

    private static String blanks(Sentence sentence) {
        return sentence.with(fact -> "[" + fact.replace('_', ' ') + "]");
    }

    private static List<Entry> log(RuleVersions versions, IndexDefinition index, List<String> files) {
        List<String> all =
                Stream.concat(files.stream(), Stream.of(index.file())).toList();
        return versions.all().stream()
                .filter(version -> version.isDated()
                        ? version.files().stream().anyMatch(all::contains)
                        : version.files().contains(index.file()))
                .sorted(Comparator.comparing(RuleVersion::effective)
                        .thenComparing(RuleVersion::number)
                        .reversed())
                .map(version -> new Entry(
                        version,
                        version.isDated()
                                ? Change.between(versions.before(version), versions.after(version)).stream()
                                        .filter(change -> all.contains(change.file()))
                                        .flatMap(change -> change.inWords().stream())
                                        .toList()
                                : List.of()))
                .toList();
    }
}
