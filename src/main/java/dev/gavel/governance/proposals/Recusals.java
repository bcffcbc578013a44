package dev.gavel.governance.proposals;

import dev.gavel.governance.committee.Ballot;
import dev.gavel.governance.committee.Motions;
import java.util.Set;
import java.util.TreeSet;

/** A conflict of interest outlasts the motion on which it was declared. */
final class Recusals {
    private Recusals() {}

    /** Who could not vote on the subject's last motion, or stepped aside from it. */
    static Set<String> after(Motions motions, String kind, String subject) {
        Set<String> names = new TreeSet<>();
        motions.latest(kind, subject).ifPresent(last -> {
            names.addAll(last.barred());
            motions.roll(last.id()).stream()
                    .filter(ballot -> ballot.choice() == Ballot.Choice.RECUSED)
                    .forEach(ballot -> names.add(ballot.member()));
        });
        return names;
    }
}
