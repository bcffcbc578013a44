package dev.gavel.governance.committee;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.rulebook.Rulebook;
import org.junit.jupiter.api.Test;

class VotingRulesTest {
    private static final Rulebook RULES = Rulebook.builtIn();

    @Test
    void mostOfTheVotersAndAtLeastTwoCarryAMotionAndATieFails() {
        for (int voters = 0; voters <= 9; voters++) {
            for (int ayes = 0; ayes <= voters; ayes++) {
                for (int noes = 0; ayes + noes <= voters; noes++) {
                    Tally tally = new Tally(ayes, noes, voters - ayes - noes, 1);
                    assertThat(VotingRules.verdict(RULES, "trial", tally).state())
                            .as("%s", tally)
                            .isEqualTo(inWholeNumbers(voters, ayes, noes));
                }
            }
        }
    }

    @Test
    void anAuthorCanAskForTwoThirds() {
        String file = "common/voting.dmn";
        String table = RULES.files().get(file);
        int majority = table.indexOf("id=\"table-majority\"");
        Rulebook stricter = RULES.with(
                file, table.substring(0, majority) + table.substring(majority).replace(" 50<", " 66<"));
        Tally threeOfFive = new Tally(3, 0, 2, 0);

        assertThat(VotingRules.verdict(RULES, "trial", threeOfFive).state()).isEqualTo(Motion.State.CARRIED);
        assertThat(VotingRules.verdict(stricter, "trial", threeOfFive).state()).isEqualTo(Motion.State.OPEN);
        assertThat(VotingRules.prospect(stricter, "trial", threeOfFive))
                .isEqualTo("One more vote in favour carries it.");
    }

    @Test
    void aCommitteeOfOneIsToldThatItCannotDecide() {
        assertThat(VotingRules.prospect(RULES, "trial", new Tally(0, 0, 1, 0))).startsWith("Too few members");
    }

    @Test
    void tablesUnderWhichNothingCouldCarryAreFound() {
        String file = "common/voting.dmn";
        Rulebook impossible = RULES.with(file, RULES.files().get(file).replace(" 2<", " 9<"));

        assertThat(VotingCheck.problems(RULES, "trial", 4)).isEmpty();
        assertThat(VotingCheck.problems(impossible, "trial", 4))
                .hasSize(2)
                .first()
                .asString()
                .contains("would not carry");
    }

    private static Motion.State inWholeNumbers(int voters, int ayes, int noes) {
        if (ayes + noes < 2 || 2 * (ayes + noes) <= voters) {
            return Motion.State.OPEN;
        }
        return 2 * ayes > voters ? Motion.State.CARRIED : 2 * noes >= voters ? Motion.State.FAILED : Motion.State.OPEN;
    }
}
