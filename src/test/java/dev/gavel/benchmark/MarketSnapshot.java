package dev.gavel.benchmark;

import dev.gavel.engine.demo.FictionalMarket;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;

/** Writes the benchmarks' data folder, for the rebalance of May 2024. Arguments: FOLDER BONDS. */
public final class MarketSnapshot {
    static final LocalDate TODAY = LocalDate.of(2024, 5, 31);

    private MarketSnapshot() {}

    public static void main(String[] args) throws IOException {
        FictionalMarket.writeSnapshot(Path.of(args[0]), TODAY, Integer.parseInt(args[1]), 1);
    }
}
