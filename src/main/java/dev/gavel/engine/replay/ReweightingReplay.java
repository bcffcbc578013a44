package dev.gavel.engine.replay;

import dev.gavel.engine.futures.FuturesFamily;
import dev.gavel.engine.futures.Reweighting;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** A futures index's proposed reweighting, whose result is its table of old and new weights. */
public final class ReweightingReplay {
    public static final String KIND = "reweighting";
    public static final String AS_OF = "as_of";

    private static final String FROM = "from";

    private ReweightingReplay() {}

    /** The next reweighting after the close of {@code asOf}, in the series that started on {@code from}. */
    public static Determination of(
            String index, LocalDate from, LocalDate asOf, String rulebook, List<Determination.Input> inputs) {
        return Determination.of(KIND, index, Map.of(FROM, from.toString(), AS_OF, asOf.toString()), rulebook, inputs);
    }

    public static Reweighting result(Determination determination, Rulebook rulebook, Contents contents) {
        LocalDate from = determination.date(FROM);
        return FuturesFamily.propose(new LevelRequest(
                rulebook,
                rulebook.index(determination.index()),
                PublicationReplay.market(determination.inputs(), contents, from),
                from,
                determination.date(AS_OF),
                Observer.NONE,
                PublicationReplay.decisions(determination.inputs(), contents)));
    }
}
