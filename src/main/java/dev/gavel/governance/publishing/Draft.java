package dev.gavel.governance.publishing;

import dev.gavel.engine.calculation.Close;
import dev.gavel.engine.calculation.Mark;
import java.time.LocalDate;
import java.util.List;

/**
 * A calculated day, with what the next day's calculation needs from it.
 *
 * @param anchor the earlier levels to which the next day is scaled
 * @param rulesKey a digest of the rules that bear on the index, which tells when they have changed
 */
record Draft(Close close, boolean levelsOnly, List<Mark> anchor, String rulesKey, String determination) {
    LocalDate day() {
        return close.day();
    }
}
