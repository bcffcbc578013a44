package dev.gavel.engine.drafting;

import static dev.gavel.engine.rulebook.dmn.Tables.in;
import static dev.gavel.engine.rulebook.dmn.Tables.out;
import static dev.gavel.engine.rulebook.dmn.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.drafting.Procedure.Materiality;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.scenarios.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class DraftingTest {
    private static final String FILE = "usd-liquid-ig/eligibility.dmn";
    private static final List<Column> COLUMNS = List.of(in("par", "number"), out("score", "number", ""));
    private static final Rulebook BASE = Rulebook.builtIn();

    @Test
    void aDiffTellsAnEditFromAMoveAnAdditionAndARemoval() {
        Table before = table(HitPolicy.FIRST, COLUMNS, "1|10", "2|20", "3|30", "4|40", "5|50", "6|60");
        Table after = table(HitPolicy.UNIQUE, COLUMNS, "5|50", "1|10", "2|21", "3|30", "4|40", "7|70");

        assertThat(TableDiff.of(before, after).inWords())
                .containsExactly(
                        "The hit policy: FIRST becomes UNIQUE",
                        "Row 5 moves to row 1",
                        "Row 3, score: 20 becomes 21",
                        "Row 6 is removed: 6 | 60",
                        "Row 6 is added: 7 | 70");
    }

    @Test
    void aNewColumnChangesOnlyTheRowsThatUseIt() {
        List<Column> wider = List.of(in("member", "boolean"), COLUMNS.get(0), COLUMNS.get(1));

        TableDiff diff = TableDiff.of(
                table(HitPolicy.FIRST, COLUMNS, "1|10", "-|20"), table(HitPolicy.FIRST, wider, "true|1|10", "-|-|20"));

        assertThat(diff.inWords()).containsExactly("The column member is added", "Row 1, member: nothing becomes true");
    }

    @Test
    void theMostMaterialChangeSetsTheProcedure() {
        Rulebook reworded = edited(BASE, "Amount", 1, 4, "Too small");
        Rulebook renamed = replaced(reworded, "indices/USD-HY.yaml", "name: USD", "name: Dollar");
        Rulebook raised = edited(renamed, "Amount", 1, 1, "< 1000000000");

        assertThat(procedure(reworded)).isEqualTo(List.of(Materiality.MINOR, 0, 0));
        assertThat(procedure(renamed)).isEqualTo(List.of(Materiality.SUBSTANTIVE, 0, 14));
        assertThat(procedure(raised)).isEqualTo(List.of(Materiality.MATERIAL, 30, 14));
    }

    @Test
    void changesToDifferentTablesOfOneFileMerge() {
        Rulebook theirs = edited(BASE, "Rating", 1, 0, "> 7");

        Merge merge = Merge.of(BASE, edited(BASE, "Amount", 1, 1, "< 5"), theirs, Merge.Side.OURS);

        assertThat(merge.conflicts()).isEmpty();
        assertThat(Change.between(BASE, merge.result()))
                .extracting(Change::part)
                .containsExactly("Rating", "Amount");
    }

    @Test
    void changesToTheSameTableConflict() {
        Rulebook theirs = edited(BASE, "Amount", 1, 1, "< 6");

        Merge merge = Merge.of(BASE, edited(BASE, "Amount", 1, 1, "< 5"), theirs, Merge.Side.THEIRS);

        assertThat(merge.conflicts()).containsExactly(FILE + ", table \"Amount\"");
        assertThat(merge.result().hash()).isEqualTo(theirs.hash());
    }

    @Test
    void aMisspeltWordIsAnErrorAndAFactThatMayBeTheUsersOwnAWarning() {
        Table typo = table(
                HitPolicy.FIRST,
                List.of(in("issuer_type", "string"), in("amout", "number"), out("reason", "string", "")),
                "\"corprate\"|-|\"PASS\"",
                "-|-|\"PASS\"");
        DmnFile file = DmnFile.parse(FILE, BASE.files().get(FILE)).with(typo);

        assertThat(RulebookCheck.ofTable(BASE, file, typo.name()))
                .filteredOn(finding -> finding.place().column() > 0)
                .extracting(
                        finding -> finding.severity() + " " + finding.message().split("\\.", -1)[0])
                .containsExactly("ERROR issuer_type is never \"corprate\"", "WARNING amout is none of Gavel's facts");
    }

    @Test
    void aDefinitionWrittenBackMeansTheSame() {
        for (IndexDefinition index : BASE.indices()) {
            String yaml = Definition.parse(index.file(), index.source()).yaml();

            assertThat(IndexDefinition.parse(index.file(), yaml))
                    .usingRecursiveComparison()
                    .ignoringFields("source")
                    .isEqualTo(index);
        }
    }

    @Test
    void typedTextStaysTextInADefinition() {
        Definition definition = Definition.parse("x.yaml", "code: 1E5\nmethodology: fixed-income\n");
        definition.set("name", "A: \"b\"\nweighting: {scheme: equal}");
        definition.set("criteria.countries", List.of("NO"));

        IndexDefinition index = IndexDefinition.parse("x.yaml", definition.yaml());

        assertThat(index.code()).isEqualTo("1E5");
        assertThat(index.name()).isEqualTo("A: \"b\"\nweighting: {scheme: equal}");
        assertThat(index.criteria().countries()).containsExactly("NO");
    }

    @Test
    void everyBuiltInScenarioCanBeEditedOnItsOwn() {
        BASE.files().forEach((path, text) -> {
            if (Scenario.isScenarioFile(path)) {
                ScenarioText file = ScenarioText.of(text);
                String withoutFirst = file.with(0, "");
                ScenarioText rotated = ScenarioText.of(
                        ScenarioText.of(withoutFirst).with(-1, file.scenarios().get(0)));

                assertThat(file.scenarios()).as(path).hasSameSizeAs(Scenario.parse(path, text));
                assertThat(rotated.scenarios()).containsExactlyInAnyOrderElementsOf(file.scenarios());
            }
        });
    }

    private static List<Object> procedure(Rulebook draft) {
        Procedure procedure = Procedure.of(BASE, Change.between(BASE, draft), Materiality.MINOR);
        return List.of(procedure.materiality(), procedure.consultationDays(), procedure.noticeDays());
    }

    private static Rulebook edited(Rulebook rules, String table, int row, int column, String cell) {
        DmnFile file = DmnFile.parse(FILE, rules.files().get(FILE));
        return rules.with(
                FILE,
                file.with(file.table(table).orElseThrow().withCell(row, column, cell))
                        .xml());
    }

    private static Rulebook replaced(Rulebook rules, String path, String old, String now) {
        return rules.with(path, rules.files().get(path).replace(old, now));
    }
}
