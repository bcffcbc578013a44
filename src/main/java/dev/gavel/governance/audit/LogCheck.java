package dev.gavel.governance.audit;

import dev.gavel.engine.audit.Checkpoint;
import dev.gavel.engine.audit.MerkleTree;
import dev.gavel.engine.audit.Unverified;
import dev.gavel.governance.platform.IntegrityCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Rebuilds the tree from the stored entries, and holds it to every checkpoint and to the copy in the home. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class LogCheck implements IntegrityCheck {
    private final AuditTrail trail;
    private final Checkpoints checkpoints;
    private final KeptCheckpoint kept;

    LogCheck(AuditTrail trail, Checkpoints checkpoints, KeptCheckpoint kept) {
        this.trail = trail;
        this.checkpoints = checkpoints;
        this.kept = kept;
    }

    @Override
    public String subject() {
        return "Audit log";
    }

    @Override
    public List<String> problems() {
        // Read before the first query fixes the snapshot, or a newer copy would look like a cut.
        Optional<String> copy = kept.note();
        List<String> notes =
                checkpoints.all().stream().map(Checkpoints.Signed::note).toList();
        List<String> problems = new ArrayList<>();
        if (copy.isPresent() && !notes.contains(copy.get())) {
            problems.add(
                    "The database no longer has the checkpoint that is kept in the home. The log was cut, rewritten or restored from an older copy.");
        }
        try {
            walk(notes);
        } catch (Unverified wrong) {
            problems.add(String.valueOf(wrong.getMessage()));
        }
        return problems;
    }

    private void walk(List<String> notes) {
        MerkleTree tree = new MerkleTree();
        for (String note : notes) {
            Checkpoint checkpoint = checkpoints.verifierKey().open(note);
            long first = tree.size() + 1;
            grow(tree, checkpoint.size());
            if (!checkpoint.describes(tree)) {
                throw new Unverified(
                        "An entry from " + first + " to " + checkpoint.size() + " is not as it was signed.");
            }
        }
        grow(tree, trail.size());
    }

    private void grow(MerkleTree tree, long size) {
        trail.lines(AuditFilter.ALL, tree.size(), size, line -> {
            if (line.seq() == tree.size() + 1) {
                tree.append(line.leaf());
            }
        });
        if (tree.size() < size) {
            throw new Unverified("Entry " + (tree.size() + 1) + " is missing.");
        }
    }
}
