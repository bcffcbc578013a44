package dev.gavel.governance.imports;

import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Sql;
import java.lang.ref.SoftReference;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.util.ConcurrentLruCache;

/** What was known when: the clean files that stood at a moment, in the order of recording, and the market in them. */
@Service
public class Facts {
    private static final int MARKETS_KEPT = 8;

    private record Key(List<Input> files, PriceWindow window) {}

    private final ConcurrentLruCache<Key, Slot> markets = new ConcurrentLruCache<>(MARKETS_KEPT, key -> new Slot());
    private final JdbcClient jdbc;
    private final ContentStore contents;

    Facts(JdbcClient jdbc, ContentStore contents) {
        this.jdbc = jdbc;
        this.contents = contents;
    }

    public List<Input> current() {
        return jdbc.sql(
                        "select kind, name, clean as hash from recorded_file where withdrawn_at is null order by position, id")
                .query((row, n) -> new Input(row.getString(1), row.getString(2), row.getString(3)))
                .list();
    }

    /** The files that had been recorded by a moment, and not yet withdrawn. */
    public List<Input> knownAt(Instant moment) {
        return jdbc.sql("""
                        select kind, name, clean from recorded_file
                        where recorded_at <= :at and (withdrawn_at is null or withdrawn_at > :at) order by position, id""")
                .param("at", Sql.at(moment))
                .query((row, n) -> new Input(row.getString(1), row.getString(2), row.getString(3)))
                .list();
    }

    /** The current closures, without reading any other file. */
    public List<Holiday> holidays() {
        List<Input> files = current().stream()
                .filter(file -> file.kind().equals(FileKind.HOLIDAYS.code()))
                .toList();
        return files.isEmpty() ? List.of() : market(files, PriceWindow.ALL).holidays();
    }

    /** The market in any stored clean files. The last few are kept, for as long as memory allows. */
    public Market market(List<Input> files, PriceWindow window) {
        return markets.get(new Key(List.copyOf(files), window))
                .get(() -> CleanFile.market(files.stream().map(this::clean).toList(), window));
    }

    private CleanFile clean(Input file) {
        return new CleanFile(FileKind.named(file.kind()).orElseThrow(), file.name(), () -> contents.open(file.hash()));
    }

    /** Lets callers who want the same market wait for one reading of it. */
    private static final class Slot {
        private SoftReference<@Nullable Market> kept = new SoftReference<>(null);

        synchronized Market get(Supplier<Market> reading) {
            Market market = kept.get();
            if (market == null) {
                market = reading.get();
                kept = new SoftReference<>(market);
            }
            return market;
        }
    }
}
