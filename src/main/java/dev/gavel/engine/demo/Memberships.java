package dev.gavel.engine.demo;

import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.TableWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Gives a fictional market its members.csv, by running the rules over the rebalances before the coming one. */
public final class Memberships {
    /** Long enough before the opening for the first members to have outlived any minimum run. */
    private static final int MONTHS_SINCE_LAUNCH = 7;

    private static final List<String> HEADER = List.of("index", "id", "entered", "left", "par", "awf");

    private final Rulebook rulebook;
    private final Market market;

    private Memberships(Rulebook rulebook, Market market) {
        this.rulebook = rulebook;
        this.market = market;
    }

    /** The folder is one that {@link FictionalMarket#writeDemo} wrote, and the indices are bond indices. */
    public static void write(Path folder, Timeline timeline, Rulebook rulebook, List<IndexDefinition> indices)
            throws IOException {
        var memberships = new Memberships(
                rulebook, DataFolder.read(folder, PriceWindow.ALL).market());
        try (TableWriter table = TableWriter.csv(Files.newOutputStream(folder.resolve("members.csv")), HEADER)) {
            for (IndexDefinition index : indices) {
                for (Spell spell : memberships.history(index, timeline)) {
                    table.row(spell.index(), spell.id(), spell.entered(), spell.left(), spell.par(), spell.awf());
                }
            }
        }
    }

    private List<Spell> history(IndexDefinition index, Timeline timeline) {
        List<Spell> spells = launch(index, timeline.opening().minusMonths(MONTHS_SINCE_LAUNCH));
        for (YearMonth month = timeline.opening(); month.isBefore(timeline.coming()); month = month.plusMonths(1)) {
            spells = propose(index, month, spells).spellsAfter();
        }
        return spells;
    }

    /** The prices do not go back this far, so a bond that lacks nothing else is in. */
    private List<Spell> launch(IndexDefinition index, YearMonth month) {
        Proposal first = propose(index, month, List.of());
        List<Spell> spells = new ArrayList<>();
        for (Line line : first.lines()) {
            if (line.reasons().equals(List.of("NO_PRICE"))
                    && line.bond() != null
                    && line.bond().amount() != null) {
                spells.add(new Spell(
                        index.code(),
                        line.id(),
                        first.dates().rebalance(),
                        null,
                        line.bond().amount(),
                        1));
            }
        }
        return spells;
    }

    private Proposal propose(IndexDefinition index, YearMonth month, List<Spell> spells) {
        return new Rebalance(
                        rulebook,
                        index,
                        market,
                        Schedule.of(rulebook, index, market).in(month),
                        spells)
                .propose();
    }
}
