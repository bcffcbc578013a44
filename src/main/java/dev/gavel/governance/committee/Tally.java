package dev.gavel.governance.committee;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The count of a motion's roll. */
public record Tally(int inFavour, int against, int awaited, int recused) {
    static Tally of(List<Ballot> roll) {
        return new Tally(
                count(roll, Ballot.Choice.FOR),
                count(roll, Ballot.Choice.AGAINST),
                count(roll, null),
                count(roll, Ballot.Choice.RECUSED));
    }

    /** Those who may vote: the roll, less whoever stepped aside. */
    public int voters() {
        return inFavour + against + awaited;
    }

    public String inWords() {
        return inFavour + " for, " + against + " against"
                + (awaited > 0 ? ", " + awaited + " not voted" : "")
                + (recused > 0 ? ", " + recused + " stepped aside" : "");
    }

    Tally withMoreInFavour(int votes) {
        return new Tally(inFavour + votes, against, awaited - votes, recused);
    }

    private static int count(List<Ballot> roll, Ballot.@Nullable Choice choice) {
        return (int) roll.stream().filter(ballot -> ballot.choice() == choice).count();
    }
}
