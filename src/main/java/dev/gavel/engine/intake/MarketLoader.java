package dev.gavel.engine.intake;

import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.MarketBuilder;
import dev.gavel.engine.market.PriceWindow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Files facts away on a second thread while the first parses, in the order in which they were read. */
final class MarketLoader implements AutoCloseable {
    private static final int BATCH = 1_024;
    private static final int BATCHES_AHEAD = 4;

    private final MarketBuilder builder;
    private final MarketFacts facts = new MarketFacts();
    private final EventLedger events = new EventLedger();
    private final ExecutorService filer = Executors.newSingleThreadExecutor();
    private final Deque<CompletableFuture<Void>> pending = new ArrayDeque<>();
    private List<Runnable> batch = new ArrayList<>(BATCH);

    MarketLoader(PriceWindow window) {
        this.builder = Market.builder(window);
    }

    /** Takes the rows of the next file. */
    Consumer<Row> nextFile(FileKind kind) {
        if (kind == FileKind.EVENTS) {
            return events.nextFile();
        }
        return row -> {
            batch.add(() -> facts.add(kind, row, builder));
            if (batch.size() == BATCH) {
                handOver(BATCHES_AHEAD);
            }
        };
    }

    Market market() {
        handOver(0);
        events.standing().forEach(builder::event);
        return builder.build();
    }

    @Override
    public void close() {
        filer.shutdownNow();
    }

    private void handOver(int mostPending) {
        List<Runnable> full = batch;
        batch = new ArrayList<>(BATCH);
        pending.add(CompletableFuture.runAsync(() -> full.forEach(Runnable::run), filer));
        try {
            while (pending.size() > mostPending) {
                pending.remove().join();
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error fatal) {
                throw fatal;
            }
            throw e;
        }
    }
}
