package dev.gavel.engine.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import dev.gavel.engine.calculation.Publication;
import dev.gavel.engine.calculation.Run;
import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.levels.Decisions;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;

/** Published or restated days, whose result lists the hash of every file that went out. */
public final class PublicationReplay {
    public static final String KIND = "publication";
    /** The kind of an input that is one of the {@link Decisions}, rather than a file of market facts. */
    public static final String DECISION = "decision";

    private PublicationReplay() {}

    public static LevelRequest request(
            Rulebook rulebook, IndexDefinition index, Market market, Run run, List<Input> inputs, Contents contents) {
        return new LevelRequest(
                rulebook, index, market, run.from(), run.through(), Observer.NONE, decisions(inputs, contents));
    }

    public static List<Input> facts(List<Input> inputs) {
        return inputs.stream().filter(input -> !input.kind().equals(DECISION)).toList();
    }

    /** Open-ended, so that one reading of the market serves every run from the same rebalance. */
    public static PriceWindow window(LocalDate from) {
        return new PriceWindow(from, LocalDate.MAX);
    }

    public static Market market(List<Input> inputs, Contents contents, LocalDate from) {
        return CleanFile.market(Inputs.files(facts(inputs), contents), window(from));
    }

    static byte[] result(Determination determination, Rulebook rulebook, Contents contents) {
        List<Input> inputs = determination.inputs();
        Run run = Run.in(decisions(inputs, contents));
        Market market = market(inputs, contents, run.from());
        LevelRequest request = request(rulebook, rulebook.index(determination.index()), market, run, inputs, contents);
        return Publication.manifest(new Publication(request, run, Sha256::of).closes(run.held()));
    }

    static Decisions decisions(List<Input> inputs, Contents contents) {
        return name -> inputs.stream()
                .filter(input -> input.kind().equals(DECISION) && input.name().equals(name))
                .findFirst()
                .map(input -> new String(contents.bytes(input.hash()), UTF_8));
    }
}
