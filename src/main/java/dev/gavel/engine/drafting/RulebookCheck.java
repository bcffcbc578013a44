package dev.gavel.engine.drafting;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.MarketBuilder;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.BondFact;
import dev.gavel.engine.rebalance.BondFacts;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.Sentence;
import dev.gavel.engine.rulebook.check.DmnCheck;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Expression;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Finding.Place;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import dev.gavel.engine.scenarios.Scenario;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks a rulebook's files, each on its own and then against the facts that Gavel gives it. */
public final class RulebookCheck {
    /** Any month will do to see whether an index's tables fit together. */
    private static final YearMonth SOME_MONTH = YearMonth.of(2024, 3);

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"");

    private RulebookCheck() {}

    public static List<Finding> of(Rulebook rulebook) {
        List<Finding> findings = new ArrayList<>();
        rulebook.files().forEach((path, text) -> {
            if (FileType.of(path) != FileType.INDEX) {
                findings.addAll(ofFile(rulebook, path, text));
            }
        });
        boolean compiles = findings.stream().noneMatch(Finding::blocks);
        rulebook.files().forEach((path, text) -> {
            if (FileType.of(path) == FileType.INDEX) {
                findings.addAll(attempt(path, () -> {
                    IndexDefinition index = IndexDefinition.parse(path, text);
                    if (compiles) {
                        requireUsable(rulebook, rulebook.index(index.code()));
                    }
                }));
            }
        });
        return findings;
    }

    /** Throws {@link BadInput} with every finding that is an error. */
    public static void requireNoErrors(Rulebook rulebook) {
        List<String> errors = of(rulebook).stream()
                .filter(Finding::blocks)
                .map(Finding::toString)
                .toList();
        if (!errors.isEmpty()) {
            throw new BadInput(errors);
        }
    }

    /** Quick enough to run as an author types. */
    public static List<Finding> ofTable(Rulebook rulebook, DmnFile file, String table) {
        List<Finding> findings = new ArrayList<>(DmnCheck.withoutCompiling(file.path(), file.xml()));
        findings.addAll(againstBondFacts(rulebook, file));
        findings.removeIf(finding -> !Set.of(table, "").contains(finding.place().table()) && !finding.blocks());
        return findings;
    }

    /** Throws {@link BadInput} if the index could not be rebalanced or calculated under the rulebook. */
    public static void requireUsable(Rulebook rulebook, IndexDefinition index) {
        Levels.check(rulebook, index);
        if (index.isBondIndex()) {
            MarketBuilder nothing = Market.builder(new PriceWindow(SOME_MONTH.atDay(1), SOME_MONTH.atEndOfMonth()));
            // The calendar may be one that only holidays.csv defines, which a rulebook cannot know.
            nothing.holiday(new Holiday(index.calendar(), SOME_MONTH.atDay(1), true));
            Rebalance.of(rulebook, index, nothing.build(), SOME_MONTH, null);
        }
    }

    /** Whether its tables are asked about each bond, and so can use all of {@link BondFacts}. */
    public static boolean judgesBonds(String path) {
        return path.matches("[^/]+/eligibility\\.dmn");
    }

    private static List<Finding> ofFile(Rulebook rulebook, String path, String text) {
        return switch (FileType.of(path)) {
            case TABLES -> {
                List<Finding> findings = new ArrayList<>(DmnCheck.of(path, text));
                if (findings.stream().noneMatch(Finding::blocks)) {
                    findings.addAll(againstBondFacts(rulebook, DmnFile.parse(path, text)));
                }
                yield findings;
            }
            case RULES -> attempt(path, () -> rulebook.crossRules(path).rules());
            case SCENARIOS -> attempt(path, () -> Scenario.parse(path, text));
            default -> List.of();
        };
    }

    /** A folder of someone else's DMN files has facts of its own. */
    private static List<Finding> againstBondFacts(Rulebook rulebook, DmnFile file) {
        List<Finding> findings = new ArrayList<>();
        if (judgesBonds(file.path()) && rulebook.files().containsKey("common/conventions.dmn")) {
            for (Table table : file.tables()) {
                Expression.in(file.path(), table).stream()
                        .filter(each -> each.use() == Expression.Use.HEADING
                                && file.facts().containsKey(each.text()))
                        .forEach(heading -> fact(heading.place(), table, findings));
                explanations(file, table, findings);
            }
        }
        return findings;
    }

    private static void fact(Place head, Table table, List<Finding> findings) {
        Column column = table.columns().get(head.column() - 1);
        BondFact fact = BondFacts.named(column.name());
        if (fact == null) {
            findings.add(head.warning(unknown(column.name())));
        } else if (Set.of("string", "number", "boolean", "date").contains(column.type())
                && !column.type().equals(fact.type())) {
            findings.add(head.error("%s is a %s, not a %s".formatted(fact.name(), fact.type(), column.type())));
        } else if (!fact.values().isEmpty()) {
            for (int row = 0; row < table.rows().size(); row++) {
                words(head.inRow(row + 1), table.rows().get(row).get(head.column() - 1), fact, findings);
            }
        }
    }

    private static String unknown(String name) {
        return name + " is none of Gavel's facts. It must be a column of your own in bonds.csv";
    }

    /** A misspelt word would only ever fail to match. */
    private static void words(Place place, String cell, BondFact fact, List<Finding> findings) {
        if (!cell.contains("?")) {
            WORD.matcher(cell)
                    .results()
                    .filter(word -> !fact.values().contains(word.group(1)))
                    .forEach(word -> findings.add(place.error("%s is never %s. It is one of %s"
                            .formatted(fact.name(), word.group(), String.join(", ", fact.values())))));
        }
    }

    private static void explanations(DmnFile file, Table table, List<Finding> findings) {
        for (int at : table.positions(Part.NOTE)) {
            String heading = table.columns().get(at).name();
            for (int row = 0; row < table.rows().size() && heading.equalsIgnoreCase("explanation"); row++) {
                Place cell = Place.of(file.path(), table.name()).inRow(row + 1).inColumn(at + 1, heading);
                new Sentence(table.rows().get(row).get(at), Map.of())
                        .names().stream()
                                .filter(name -> BondFacts.named(name) == null
                                        && !file.names().contains(name))
                                .forEach(name -> findings.add(cell.warning(unknown(name))));
            }
        }
    }

    private static List<Finding> attempt(String path, Runnable check) {
        try {
            check.run();
            return List.of();
        } catch (BadInput failure) {
            return DmnCheck.errors(path, failure);
        }
    }
}
