package dev.gavel.engine.replay;

import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rebalance proposal, whose result is its proposal.csv. */
public final class ProposalDetermination {
    public static final String KIND = "proposal";

    private static final String REBALANCE = "rebalance";
    private static final String AS_OF = "as_of";

    private ProposalDetermination() {}

    /** The date is the scheduled one, before any move by the committee. With {@code asOf}, a preview. */
    public static Determination of(
            String index,
            LocalDate scheduled,
            @Nullable LocalDate asOf,
            String rulebook,
            List<Determination.Input> inputs) {
        Map<String, String> parameters = new HashMap<>(Map.of(REBALANCE, scheduled.toString()));
        if (asOf != null) {
            parameters.put(AS_OF, asOf.toString());
        }
        return Determination.of(KIND, index, parameters, rulebook, inputs);
    }

    /** Reads only the calendar and the overrides, since the dates say which prices are needed. */
    public static RebalanceDates dates(Determination determination, Rulebook rulebook, Contents contents) {
        List<CleanFile> small = Inputs.files(determination.inputs(), contents).stream()
                .filter(file -> file.kind() == FileKind.HOLIDAYS || file.kind() == FileKind.OVERRIDES)
                .toList();
        return Schedule.of(rulebook, rulebook.index(determination.index()), CleanFile.market(small, PriceWindow.ALL))
                .scheduledOn(determination.date(REBALANCE))
                .knownOn(determination.optionalDate(AS_OF));
    }

    static Rebalance rebalance(Determination determination, Rulebook rulebook, Contents contents) {
        RebalanceDates dates = dates(determination, rulebook, contents);
        return Rebalance.of(
                rulebook,
                rulebook.index(determination.index()),
                CleanFile.market(Inputs.files(determination.inputs(), contents), dates.priceWindow()),
                dates);
    }
}
