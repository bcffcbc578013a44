package dev.gavel.governance.publishing;

import dev.gavel.engine.levels.Level;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * Days of an index to calculate.
 *
 * @param knownAt the moment whose facts count
 * @param filesFrom earlier days get levels alone
 * @param supposed levels of other indices that stand in for their published ones
 */
record Order(
        Purpose purpose,
        String index,
        LocalDate first,
        LocalDate through,
        Instant knownAt,
        LocalDate filesFrom,
        Map<String, List<Level>> supposed) {

    enum Purpose {
        /** New days, screened for unusual moves. */
        PUBLISH,
        /** Published days again, with the holds that stood. */
        RESTATE,
        /** The same, but nothing is stored. */
        PREVIEW
    }

    Order through(LocalDate last) {
        return new Order(purpose, index, first, last, knownAt, filesFrom, supposed);
    }
}
