package dev.gavel.benchmark;

import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.drafting.Impact;
import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.nio.file.Path;
import java.time.YearMonth;

/**
 * Times the impact of one new minimum amount after another on USD-LIQUID-IG, compiling each draft. The market and the run
 * under the rules in force are at hand, as they are in the service. Argument: a folder from {@link MarketSnapshot}.
 */
public final class ImpactBenchmark {
    private static final String FILE = "usd-liquid-ig/eligibility.dmn";

    private ImpactBenchmark() {}

    public static void main(String[] args) {
        Rulebook inForce = Rulebook.builtIn();
        Market market = DataFolder.read(Path.of(args[0]), PriceWindow.ALL).market();
        Impact.Run baseline = run(inForce, market);
        for (int millions = 800; millions <= 1200; millions += 100) {
            long start = System.nanoTime();
            Rulebook draft = inForce.with(FILE, inForce.files().get(FILE).replace("750000000", millions + "000000"));
            Impact impact = Impact.of("USD-LIQUID-IG", baseline, run(draft, market), Change.between(inForce, draft));
            System.out.printf(
                    "A minimum of %d million removes %d of %d bonds: %.2f s%n",
                    millions, impact.leaving(), market.bonds().size(), (System.nanoTime() - start) / 1e9);
        }
    }

    private static Impact.Run run(Rulebook rules, Market market) {
        IndexDefinition index = rules.index("USD-LIQUID-IG");
        return Impact.Run.of(new Basis(
                rules, index, market, Schedule.of(rules, index, market).in(YearMonth.from(MarketSnapshot.TODAY))));
    }
}
