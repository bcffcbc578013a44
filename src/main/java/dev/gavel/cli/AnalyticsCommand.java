package dev.gavel.cli;

import dev.gavel.engine.bondindex.BondAnalytics;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.tabular.OutputFolder;
import java.io.PrintWriter;
import java.time.LocalDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "analytics", description = "Write the accrued interest, yields and risk of every live bond.")
final class AnalyticsCommand implements Runnable {
    @Option(names = "--date", required = true, paramLabel = "DATE", description = "The day of settlement.")
    private LocalDate date;

    @Mixin
    private FolderOptions folders;

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        try (OutputFolder out = folders.output()) {
            Market market = folders.bondMarket(new PriceWindow(date, date), err);
            BondAnalytics analytics = new BondAnalytics(rules.rulebook(), market, date);
            int bonds = analytics.write(out.csv("analytics.csv", BondAnalytics.COLUMNS));
            out.commit();
            analytics.warnings().forEach(warning -> err.println("warning: " + warning));
            err.println(bonds + (bonds == 1 ? " bond is" : " bonds are") + " live on " + date + ".");
        }
    }
}
