package dev.gavel.engine.rebalance;

import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small markets for March 2024, written as CSV. */
final class Markets {
    static final YearMonth MARCH = YearMonth.of(2024, 3);

    private final List<CleanFile> files = new ArrayList<>();

    /** Each bond is "id,issuer,amount": an A-rated zero-coupon bond at par. */
    static Markets of(String... bonds) {
        String rows = Stream.of(bonds)
                .map(bond -> bond + ",USD,US,0,2034-06-15,100,A,2024-03-22\n")
                .collect(Collectors.joining());
        return new Markets()
                .with(FileKind.BONDS, "id,issuer,amount,currency,country,coupon,maturity,price,sp,as_of\n" + rows);
    }

    static IndexDefinition index(String more) {
        return IndexDefinition.parse("x.yaml", "code: X\nmethodology: fixed-income\n" + more);
    }

    Markets with(FileKind kind, String csv) {
        files.add(CleanFile.of(kind, kind.fileName(), csv.getBytes(StandardCharsets.UTF_8)));
        return this;
    }

    Market market() {
        return CleanFile.market(files, PriceWindow.ALL);
    }

    Proposal propose(String definition) {
        return Rebalance.of(Rulebook.builtIn(), index(definition), market(), MARCH, null)
                .propose();
    }

    static Line line(Proposal proposal, String id) {
        return proposal.lines().stream()
                .filter(line -> line.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
