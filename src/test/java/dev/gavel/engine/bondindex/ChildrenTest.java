package dev.gavel.engine.bondindex;

import static dev.gavel.engine.intake.FileKind.BONDS;
import static dev.gavel.engine.intake.FileKind.RATINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.LevelSeries;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChildrenTest {
    private static Scene market() {
        return new Scene()
                .file(
                        BONDS,
                        "id,issuer,currency,coupon,maturity,amount,sector,state",
                        "A,ACME,USD,0,2029-03-28,1000,Banks,NY",
                        "B,BOLT,USD,0,2029-03-27,3000,Banks,TX",
                        "C,CORE,USD,0,2040-01-01,1000,Oil & Gas,TX")
                .file(
                        RATINGS,
                        "date,id,agency,rating",
                        "2024-01-02,A,sp,AA-",
                        "2024-01-02,B,sp,A",
                        "2024-04-10,A,sp,A+",
                        "2024-05-10,A,sp,AA")
                .prices("2024-03-22,A,100", "2024-03-22,B,100", "2024-03-22,C,100")
                .prices("2024-04-02,A,110", "2024-06-03,A,121");
    }

    @Test
    void aChildIsItsParentsMembersThatPassAFilterReweightedProRata() {
        List<LevelSeries> children =
                market().defined("""
                        children:
                          - {by: sector}
                          - {code: under-5y, name: Under five years, max_term: P5Y}
                          - {code: texas, where: {state: TX}, min_term: P5Y}""").through("2024-04-02").calculation().children();
        assertThat(children)
                .extracting(LevelSeries::code)
                .containsExactly("T.SECTOR-BANKS", "T.SECTOR-OIL-GAS", "T.TEXAS", "T.UNDER-5Y");
        assertThat(children.get(0).last().headline()).isCloseTo(102.5, within(1e-10));
        assertThat(children.get(3).last().headline()).isEqualTo(100);
        assertThat(children.get(3).name()).isEqualTo("Test: Under five years");
    }

    @Test
    void aChildEndsWithItsLastMemberAndComesBackAsANewSeries() {
        List<LevelSeries> stays = market().defined("children: [{code: AA, rating: {best: AA+, worst: AA-}}]")
                .through("2024-06-03")
                .calculation()
                .children();
        assertThat(stays)
                .extracting(
                        series -> series.base().date() + " to " + series.last().date())
                .containsExactly("2024-03-28 to 2024-04-30", "2024-05-31 to 2024-06-03");
        assertThat(stays)
                .allSatisfy(series -> assertThat(series.last().headline()).isCloseTo(110, within(1e-10)));
    }

    @Test
    void anIndexThatIsBuiltOnAChildFollowsOnlyTheSeriesThatItStartedOn() {
        Rulebook rulebook = Rulebook.builtIn().with(Rulebook.pathOf("T"), """
                code: T
                methodology: fixed-income
                children: [{code: AA, rating: {best: AA+, worst: AA-}}]
                """);
        IndexDefinition twice = IndexDefinition.parse("X.yaml", """
                code: X
                methodology: derived
                calendar: USGS
                derived: {type: leveraged, underlying: T.AA, factor: 2}
                """);
        LevelRequest request = new LevelRequest(
                rulebook, twice, market().market(), LocalDate.of(2024, 3, 28), LocalDate.of(2024, 6, 3));
        assertThat(Levels.calculate(request).index().last().headline()).isCloseTo(120, within(1e-10));
    }

    @Test
    void aMistakeInAChildsDefinitionIsNamedWithItsLine() {
        assertThatThrownBy(() -> market().defined("children: [{code: X, max_term: 5 years, sectr: Banks}]")
                        .through("2024-04-02"))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("line 4", "max_term", "sectr");
    }
}
