package dev.gavel.engine.rebalance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.CsvLine;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rules, and any overrides, make of one rebalance.
 *
 * @param lines one for every known bond and every member, in order of id
 * @param endedSpells the spells that were over before this rebalance
 */
public record Proposal(
        IndexDefinition index,
        RebalanceDates dates,
        List<Line> lines,
        List<String> cappedIssuers,
        List<LateNews> lateNews,
        List<String> warnings,
        List<Spell> endedSpells) {

    private static final int BATCH = 10_000;
    private static final List<String> COLUMNS = List.of(
            "id",
            "name",
            "issuer",
            "action",
            "reasons",
            "explanation",
            "rating",
            "par",
            "price",
            "accrued",
            "market_value",
            "weight",
            "awf");

    public long count(Action action) {
        return lines.stream().filter(line -> line.action() == action).count();
    }

    /** The index's whole history of membership once this proposal has taken effect. */
    public List<Spell> spellsAfter() {
        List<Spell> spells = new ArrayList<>(endedSpells);
        for (Line line : lines) {
            Spell was = line.spell();
            if (line.par() != null) {
                double awf = line.holding() != null ? line.holding().awf() : was == null ? 1 : was.awf();
                spells.add(new Spell(
                        index.code(),
                        line.id(),
                        was == null ? dates.rebalance() : was.entered(),
                        null,
                        line.par(),
                        awf));
            } else if (was != null) {
                spells.add(new Spell(was.index(), was.id(), was.entered(), dates.rebalance(), was.par(), was.awf()));
            }
        }
        return spells;
    }

    /** Writes proposal.csv, and closes the stream. */
    public void write(OutputStream out) {
        try (var file = new BufferedOutputStream(out, 1 << 16)) {
            file.write(CsvLine.of(COLUMNS).getBytes(UTF_8));
            for (List<Line> batch : Lists.partition(lines, BATCH)) {
                for (byte[] row : batch.parallelStream()
                        .map(line -> CsvLine.of(cells(line)).getBytes(UTF_8))
                        .toList()) {
                    file.write(row);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<@Nullable Object> cells(Line line) {
        List<@Nullable Object> cells = new ArrayList<>(COLUMNS.size());
        Collections.addAll(
                cells,
                line.id(),
                line.name(),
                line.issuer(),
                line.action().name(),
                line.reasons(),
                line.explanation(),
                line.rating());
        cells.add(line.par());
        Line.Holding held = line.holding();
        cells.addAll(
                held == null
                        ? Collections.nCopies(COLUMNS.size() - cells.size(), null)
                        : List.of(held.price(), held.accrued(), held.marketValue(), held.weight(), held.awf()));
        return cells;
    }
}
