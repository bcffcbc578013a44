package dev.gavel.governance.publishing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.Cells;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.registers.Terminations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The indices as their readers see them. Whatever is published is open to everyone who is signed in. */
@Service
public class Catalogue {
    /**
     * An index at its last close.
     *
     * @param status {@code not started}, {@code published}, {@code restated}, {@code held}, {@code waiting} or {@code terminated}
     * @param waiting why it is behind
     */
    public record Listing(
            String code,
            String name,
            String methodology,
            String currency,
            String status,
            @Nullable Level level,
            @Nullable Performance performance,
            int openHolds,
            @Nullable String waiting) {}

    private final Rulebooks rulebooks;
    private final Editions editions;
    private final Holds holds;
    private final Stoppages stoppages;
    private final Terminations terminations;
    private final ContentStore content;
    private final Clock clock;

    Catalogue(
            Rulebooks rulebooks,
            Editions editions,
            Holds holds,
            Stoppages stoppages,
            Terminations terminations,
            ContentStore content,
            Clock clock) {
        this.rulebooks = rulebooks;
        this.editions = editions;
        this.holds = holds;
        this.stoppages = stoppages;
        this.terminations = terminations;
        this.content = content;
        this.clock = clock;
    }

    /** Those that have levels come first. */
    public Paged<Listing> list(Paging paging) {
        List<String> published = editions.indices();
        return paging.slice(rulebooks.today().indices().stream()
                        .sorted(Comparator.comparing(index -> !published.contains(index.code())))
                        .toList())
                .map(this::listing);
    }

    public Listing listing(IndexDefinition index) {
        String code = index.code();
        Edition last = editions.last(code).orElse(null);
        String waiting = stoppages.all().get(code);
        String status = waiting != null ? "waiting" : last == null ? "not started" : last.status();
        return new Listing(
                code,
                index.name(),
                index.methodology(),
                index.currency(),
                terminations.isTerminated(code, LocalDate.now(clock)) ? "terminated" : status,
                last == null ? null : last.levels().get(0).level(),
                last == null ? null : Performance.of(editions.history(code, code)),
                holds.openCounts().getOrDefault(code, 0),
                waiting);
    }

    /** Every level of an index or, unless {@code child} is empty, of that child. */
    public List<Mark> history(String code, String child) {
        List<Mark> history = editions.history(rulebooks.index(code).code(), child.isEmpty() ? code : child);
        if (history.isEmpty() && !child.isEmpty()) {
            throw new NotFound(code + " has never had a child " + child + ".");
        }
        return history;
    }

    /** The lines of a published file in which some cell holds the words, each by its columns. None if there is no such file. */
    public Paged<Map<String, String>> lines(Edition edition, String file, String words, Paging paging) {
        String hash = edition.files().get(file);
        String sought = words.strip().toLowerCase(Locale.ROOT);
        Predicate<NamedCsvRecord> matches = line -> sought.isEmpty()
                || line.getFields().stream()
                        .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(sought));
        List<Map<String, String>> page = new ArrayList<>();
        long total = 0;
        if (hash != null) {
            try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(content.open(hash))) {
                for (NamedCsvRecord line : reader) {
                    if (matches.test(line) && total++ >= paging.offset() && page.size() < paging.size()) {
                        Map<String, String> cells = new LinkedHashMap<>(line.getFieldsAsMap());
                        cells.replaceAll((column, cell) -> Cells.unguard(cell));
                        page.add(cells);
                    }
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return paging.of(page, total);
    }
}
