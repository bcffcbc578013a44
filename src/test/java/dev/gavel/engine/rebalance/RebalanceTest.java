package dev.gavel.engine.rebalance;

import static dev.gavel.engine.rebalance.Markets.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

class RebalanceTest {
    private static final String MEMBERS = "index,id,entered,left,par\n";
    private static final String OVERRIDES = "kind,subject,value,from,until\n";

    @Test
    void anOverrideChangesTheActionAndLeavesTheRulesVerdictBesideIt() {
        Proposal proposal = Markets.of("SMALL,A,10", "GOOD,B,100", "NEW,C,100", "BIG,D,500")
                .with(
                        FileKind.MEMBERS,
                        MEMBERS + "X,SMALL,2023-01-31,,10\nX,GOOD,2023-01-31,,100\nX,BIG,2023-01-31,,500\n")
                .with(
                        FileKind.OVERRIDES,
                        OVERRIDES
                                + "keep,SMALL,,2024-03-01,\nremove,GOOD,,2024-03-01,\nblock,NEW,,2024-03-01,\nset_par,BIG,90,2024-03-01,\n")
                .propose("criteria: {min_par: 50}");

        assertThat(proposal.lines())
                .map(line -> line.id() + " " + line.action() + " " + line.byRules() + " " + line.reasons())
                .containsExactly(
                        "BIG CHANGE KEEP [OVERRIDE]",
                        "GOOD DELETE KEEP [OVERRIDE]",
                        "NEW EXCLUDE ADD [OVERRIDE]",
                        "SMALL KEEP DELETE [AMOUNT, OVERRIDE]");
        assertThat(line(proposal, "BIG").holding().weight()).isCloseTo(0.9, within(1e-12));
    }

    @Test
    void anOverrideThatHasExpiredDoesNothing() {
        Proposal proposal = Markets.of("NEW,C,100")
                .with(FileKind.OVERRIDES, OVERRIDES + "block,NEW,,2024-01-01,2024-03-27\n")
                .propose("");

        assertThat(line(proposal, "NEW").action()).isEqualTo(Action.ADD);
    }

    @Test
    void aRemovalBetweenRebalancesEndsOnlyTheSpellThatItHit() {
        Proposal proposal = Markets.of("BACK,A,100", "OUT,B,100")
                .with(FileKind.MEMBERS, MEMBERS + "X,BACK,2024-02-29,,100\nX,OUT,2024-02-29,,100\n")
                .with(
                        FileKind.OVERRIDES,
                        OVERRIDES + "remove_now,BACK,,2024-01-10,2024-01-31\nremove_now,OUT,,2024-02-27,2024-02-29\n")
                .propose("");

        assertThat(proposal.lines()).map(Line::action).containsExactly(Action.KEEP, Action.DELETE);
    }

    @Test
    void anOverrideFollowsItsRebalanceWhenThatIsPostponed() {
        Proposal proposal = Markets.of("NEW,A,100")
                .with(
                        FileKind.OVERRIDES,
                        OVERRIDES
                                + "block,NEW,,2024-03-01,2024-03-28\nmove_rebalance,2024-03-28,2024-04-02,2024-03-20,\n")
                .propose("");

        assertThat(proposal.dates().rebalance()).isEqualTo("2024-04-02");
        assertThat(line(proposal, "NEW").action()).isEqualTo(Action.EXCLUDE);
    }

    @Test
    void theRulesJudgeAReclassifiedBondOrCountry() {
        Markets market = Markets.of("A,A,100", "B,B,100")
                .with(
                        FileKind.OVERRIDES,
                        OVERRIDES
                                + "reclassify_bond,A,issuer_type=sovereign,2024-03-01,\nreclassify_country,US,emerging,2024-03-01,\n");

        Proposal proposal = market.propose("criteria: {issuer_types: [corporate], markets: emerging}");

        assertThat(line(proposal, "A").reasons()).containsExactly("ISSUER_TYPE", "OVERRIDE");
        assertThat(line(proposal, "B").action()).isEqualTo(Action.ADD);
    }

    @Test
    void aMemberAbsentFromTheBondsStaysWithNoWeight() {
        Proposal proposal = Markets.of("A,A,100")
                .with(FileKind.MEMBERS, MEMBERS + "X,GONE,2023-01-31,,70\n")
                .propose("");

        assertThat(line(proposal, "GONE").action()).isEqualTo(Action.KEEP);
        assertThat(line(proposal, "GONE").isUnvalued()).isTrue();
        assertThat(line(proposal, "A").holding().weight()).isEqualTo(1);
        assertThat(proposal.warnings())
                .anyMatch(warning -> warning.contains("cannot be valued") && warning.contains("GONE"));
    }

    @Test
    void aPastMonthSeesTheMembershipOfItsDay() {
        Proposal proposal = Markets.of("LATER,A,100", "LEFT,B,100")
                .with(FileKind.MEMBERS, MEMBERS + "X,LATER,2024-03-28,,100\nX,LEFT,2023-01-31,2024-04-30,100\n")
                .propose("");

        assertThat(proposal.lines()).map(Line::action).containsExactly(Action.ADD, Action.KEEP);
    }

    @Test
    void newsAfterTheCutOffChangesNoLineAndIsReported() {
        Proposal proposal = Markets.of("A,A,100", "B,B,100", "C,C,100")
                .with(
                        FileKind.EVENTS,
                        "id,type,announced,effective\nA,default,2024-03-26,2024-03-26\nC,default,2024-03-29,2024-03-29\n")
                .with(FileKind.RATINGS, "date,id,agency,rating\n2024-03-25,B,sp,BB\n")
                .propose("criteria: {rating: {worst: BBB-}}");

        assertThat(proposal.lines()).allMatch(line -> line.action() == Action.ADD);
        assertThat(proposal.lateNews()).map(LateNews::id).containsExactly("A", "B");
    }

    @Test
    void aMisspeltAgencyOrIndexAndATooLateSnapshotAreWarnedOf() {
        Proposal proposal = Markets.of("A,A,100")
                .with(FileKind.BONDS, "id,issuer,currency,coupon,maturity,as_of\nLATE,B,USD,5,2034-06-15,2024-03-27\n")
                .with(FileKind.MEMBERS, MEMBERS + "XX,A,2023-01-31,,100\n")
                .propose("criteria: {rating: {agencies: [sp, moody], unrated: true}}");

        assertThat(proposal.warnings())
                .containsExactly(
                        "Bonds are left out because they are described only as of a day after 2024-03-22: LATE",
                        "The index uses agencies that rate no bond: moody",
                        "members.csv has no spell of X, only of: XX");
    }

    @Test
    void aMarketWhosePricesHaveAllStoppedIsWarnedOf() {
        Market march = Markets.of("A,A,100").market();

        Proposal june = Rebalance.of(Rulebook.builtIn(), Markets.index(""), march, YearMonth.of(2024, 6), null)
                .propose();

        assertThat(june.warnings())
                .containsExactly("Weights are due on the prices of 2024-06-24, but the newest are those of 2024-03-22");
    }

    @Test
    void aPriceThatJumpedIsWarnedOfUnlessTheCommitteeSetIt() {
        Proposal proposal = Markets.of("JUMP,A,100", "STEADY,B,100", "SET,C,100", "FIRST,D,100")
                .with(FileKind.PRICES, "date,id,bid\n2024-03-21,JUMP,90\n2024-03-21,STEADY,91\n2024-03-21,SET,10\n")
                .with(FileKind.OVERRIDES, OVERRIDES + "set_price,SET,99,2024-03-01,\n")
                .propose("");

        // To 100 is 11.1% from 90 and 9.9% from 91; investment grade is held past 10%.
        assertThat(proposal.warnings()).singleElement().asString().endsWith("since the previous bid: JUMP");
        assertThat(line(proposal, "JUMP").holding().price()).isEqualTo(100);
    }

    @Test
    void weightsOnAnOldExchangeRateAreWarnedOf() {
        Markets market = Markets.of("A,A,100")
                .with(
                        FileKind.BONDS,
                        "id,issuer,amount,currency,country,coupon,maturity,price,sp,as_of\nE,E,100,EUR,DE,0,2034-06-15,100,A,2024-03-22\n")
                .with(FileKind.FX, "date,currency,spot\n2024-03-01,EUR,1.1\n");
        String bothCurrencies = "criteria: {currencies: [USD, EUR]}";

        assertThat(market.propose(bothCurrencies).warnings())
                .containsExactly("No exchange rate for EUR on 2024-03-22: that of 2024-03-01 is used");
        market.with(FileKind.FX, "date,currency,spot\n2024-03-22,EUR,1.2\n");
        assertThat(market.propose(bothCurrencies).warnings()).isEmpty();
    }

    @Test
    void criteriaThatTheMethodologyWouldIgnoreAreRefused() {
        IndexDefinition index =
                IndexDefinition.parse("x.yaml", "code: X\nmethodology: usd-liquid-ig\ncriteria: {min_par: 5}");

        assertThatThrownBy(() -> Rebalance.of(
                        Rulebook.builtIn(), index, Markets.of("A,A,1").market(), Markets.MARCH, null))
                .hasMessageContaining("criteria.min_par would have no effect");
    }

    @Test
    void aTableCanUseAColumnOfTheUsersOwn() {
        String file = "usd-liquid-ig/eligibility.dmn";
        Rulebook rules = Rulebook.builtIn()
                .with(file, Rulebook.builtIn().files().get(file).replace("non_dtc", "coal"));
        Market market = new Markets()
                .with(
                        FileKind.BONDS,
                        "id,issuer,currency,coupon,maturity,coal\nDIRTY,A,USD,5,2034-06-15,yes\nUNSAID,A,USD,5,2034-06-15,\n")
                .market();
        Rebalance rebalance = Rebalance.of(rules, rules.index("USD-LIQUID-IG"), market, Markets.MARCH, null);

        assertThat(rebalance.explain("DIRTY").orElseThrow().line().reasons()).contains("OFFERING");
        assertThatThrownBy(rebalance::propose)
                .hasMessageContainingAll("table \"Offering\"", "bond UNSAID", "coal is missing");
    }

    @Test
    void anAskOfZeroIsNoAskSoTheAdditionEntersAtItsBid() {
        Market market = Markets.of("NONE,A,3000000000", "SOME,B,3000000000")
                .with(FileKind.PRICES, "date,id,bid,ask\n2024-03-28,NONE,98,0.000\n2024-03-28,SOME,98,99\n")
                .market();
        Rulebook rules = Rulebook.builtIn();

        Proposal proposal = Rebalance.of(rules, rules.index("USD-LIQUID-IG"), market, Markets.MARCH, null)
                .propose();

        assertThat(proposal.lines()).map(line -> line.holding().price()).containsExactly(98.0, 99.0);
    }

    @Test
    void aSanctionThatGivesWayToALiftOnAnotherSubjectIsPointedOut() {
        Proposal proposal = Markets.of("LISTED,A,100", "CLEARED,B,100", "OTHER,C,100")
                .with(FileKind.EVENTS, """
                        issuer,country,type,announced,effective,detail
                        A,,sanction,2024-01-05,2024-01-05,delete
                        B,,sanction,2024-01-05,2024-01-05,delete
                        B,,sanction_lifted,2024-01-20,2024-01-20,
                        ,US,sanction_lifted,2024-02-05,2024-02-05,
                        """)
                .propose("");

        assertThat(line(proposal, "LISTED").action()).isEqualTo(Action.ADD);
        assertThat(proposal.warnings())
                .filteredOn(warning -> warning.contains("never lifted"))
                .singleElement()
                .asString()
                .endsWith(": LISTED");
    }
}
