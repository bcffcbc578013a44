package dev.gavel.governance.committee;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Asks the rulebook in force what a count means. */
@Component
class VotingRules {
    private static final String FILE = "common/voting.dmn";

    private final Rulebooks rulebooks;

    VotingRules(Rulebooks rulebooks) {
        this.rulebooks = rulebooks;
    }

    private enum Word implements Coded {
        OPEN,
        CARRIED,
        FAILED
    }

    /** The state that the table gives, its reason, and the hash of the rulebook that was asked. */
    record Verdict(Motion.State state, String sentence, String clause, String rulebook) {}

    Verdict verdict(String kind, Tally tally) {
        return verdict(rulebooks.today(), kind, tally);
    }

    String prospect(String kind, Tally tally) {
        return prospect(rulebooks.today(), kind, tally);
    }

    static Verdict verdict(Rulebook rulebook, String kind, Tally tally) {
        int cast = tally.inFavour() + tally.against();
        Map<String, Object> facts = Map.of(
                "kind", kind,
                "voters", tally.voters(),
                "votes_cast", cast,
                "turnout", percent(cast, tally),
                "support", percent(tally.inFavour(), tally),
                "attainable", percent(tally.inFavour() + tally.awaited(), tally));
        Outcome majority = rulebook.model(FILE).decide("Majority", facts);
        return new Verdict(
                Motion.State.valueOf(majority.choice("verdict", Word.class).name()),
                tally.inWords() + ". " + majority.sentence(facts::get),
                majority.clause(),
                rulebook.hash());
    }

    /** What an open motion still needs, found by trying the table with one more vote at a time. */
    static String prospect(Rulebook rulebook, String kind, Tally tally) {
        for (int more = 1; more <= tally.awaited(); more++) {
            if (verdict(rulebook, kind, tally.withMoreInFavour(more)).state() == Motion.State.CARRIED) {
                return more == 1 ? "One more vote in favour carries it." : more + " more votes in favour carry it.";
            }
        }
        return tally.against() > 0 && tally.awaited() > 0
                ? "It cannot carry as the votes stand, and stays open until there is a quorum."
                : "Too few members can vote to carry it. An administrator can add members to the committee.";
    }

    private static BigDecimal percent(int votes, Tally tally) {
        return BigDecimal.valueOf(100L * votes)
                .divide(BigDecimal.valueOf(Math.max(1, tally.voters())), MathContext.DECIMAL64);
    }
}
