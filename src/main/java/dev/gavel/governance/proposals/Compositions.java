package dev.gavel.governance.proposals;

import dev.gavel.engine.replay.Determination;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/** What the committee has approved, for those who calculate from it. Nothing here checks who asks. */
@Service
public class Compositions {
    private final ProposalStore store;
    private final Lines lines;
    private final ContentStore contents;

    Compositions(ProposalStore store, Lines lines, ContentStore contents) {
        this.store = store;
        this.lines = lines;
        this.contents = contents;
    }

    /** The standing version of each rebalance, oldest first. One that is only approved is still confidential. */
    public List<ProposalVersion> approved(String index) {
        return store.standing(index);
    }

    /** The indices that have any proposal. */
    public List<String> indices() {
        return store.indices();
    }

    public Determination determination(ProposalVersion version) {
        return Determination.parse(contents.bytes(version.determination()));
    }

    /** The constituents, in order of id. */
    public void forEachHeld(ProposalVersion version, Consumer<StoredLine> action) {
        lines.forEach(version.id(), line -> {
            if (line.action().isHeld()) {
                action.accept(line);
            }
        });
    }
}
