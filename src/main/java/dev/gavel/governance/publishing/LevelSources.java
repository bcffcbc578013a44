package dev.gavel.governance.publishing;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.bondindex.BondIndex;
import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.derived.DerivedFamily;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.engine.replay.PublicationReplay;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.registers.Terminations;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Gathers and pins what an index's levels are calculated from. */
@Component
public class LevelSources {
    private static final Set<FileKind> OF_BONDS =
            Set.of(FileKind.BONDS, FileKind.RATINGS, FileKind.EVENTS, FileKind.PRICES);
    private static final Set<FileKind> OF_OTHER_FAMILIES =
            Set.of(FileKind.FUTURES, FileKind.OPTIONS, FileKind.OPTION_PRICES, FileKind.COMMODITIES);

    private static final Set<FileKind> OF_REBALANCES = Set.of(FileKind.MEMBERS, FileKind.COUNTRIES);

    private final Facts facts;
    private final Holdings holdings;
    private final Terminations terminations;
    private final Editions editions;
    private final ContentStore content;
    private final ObjectProvider<DecisionFiles> decisionFiles;

    LevelSources(
            Facts facts,
            Holdings holdings,
            Terminations terminations,
            Editions editions,
            ContentStore content,
            ObjectProvider<DecisionFiles> decisionFiles) {
        this.facts = facts;
        this.holdings = holdings;
        this.terminations = terminations;
        this.editions = editions;
        this.content = content;
        this.decisionFiles = decisionFiles;
    }

    /** Whether facts of a kind can bear on an index's level. */
    public static boolean bearsOn(IndexDefinition index, String kind) {
        Set<FileKind> foreign = index.isBondIndex() ? OF_OTHER_FAMILIES : OF_BONDS;
        return FileKind.named(kind)
                .filter(known -> foreign.contains(known) || OF_REBALANCES.contains(known))
                .isEmpty();
    }

    /** The imported files that an index would be calculated from at a moment. */
    public List<Input> imported(IndexDefinition index, Instant knownAt) {
        return facts.knownAt(knownAt).stream()
                .filter(file -> bearsOn(index, file.kind()))
                .toList();
    }

    public BusinessCalendar calendar(IndexDefinition index) {
        return BusinessCalendar.of(index.calendar(), facts.holidays());
    }

    /** The indices of the rulebook that one is built on, themselves or through a child. A name may pick a measure, as in {@code WTI:excess_return}. */
    static List<String> underlyingIndices(Rulebook rulebook, IndexDefinition index) {
        return Levels.underlyings(index).stream()
                .flatMap(name -> DerivedFamily.sourceOf(rulebook, name.split(":", 2)[0]).stream())
                .map(IndexDefinition::code)
                .distinct()
                .toList();
    }

    static boolean isBuiltOnAChild(Rulebook rulebook, IndexDefinition index) {
        return Levels.underlyings(index).stream()
                .anyMatch(name -> DerivedFamily.sourceOf(rulebook, name)
                        .filter(source -> !source.code().equals(name))
                        .isPresent());
    }

    static List<IndexDefinition> inOrderOfDependence(Rulebook rulebook) {
        List<IndexDefinition> ordered = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        rulebook.indices().forEach(index -> visit(rulebook, index, seen, ordered));
        return ordered;
    }

    /** The last day, up to a given one, on which the index has a level. */
    LocalDate lastLevelDay(IndexDefinition index, LocalDate through) {
        BusinessCalendar calendar = calendar(index);
        LocalDate day = pauses(index.code()).stream()
                .filter(pause -> pause.covers(through))
                .map(Terminations.Pause::lastDay)
                .findFirst()
                .orElse(through);
        while (!(index.isBondIndex() ? BondIndex.hasLevelOn(day, calendar) : calendar.isBusinessDay(day))) {
            day = day.minusDays(1);
        }
        return day;
    }

    List<Terminations.Pause> pauses(String index) {
        return terminations.pauses(index);
    }

    Pins pin(Rulebook rulebook, IndexDefinition index, LocalDate from, LocalDate through, Order order) {
        Pins pins = new Pins(content);
        imported(index, order.knownAt()).forEach(pins::add);
        if (index.isBondIndex()) {
            holdings.pin(rulebook, index, from, through, order.knownAt(), pins);
        }
        for (String name : Levels.underlyings(index)) {
            DerivedFamily.sourceOf(rulebook, name).ifPresent(source -> {
                var levels = levels(source.code(), name, from, order.supposed().getOrDefault(name, List.of()));
                pins.facts(FileKind.SERIES, name + ".csv", series(name, levels, through));
            });
        }
        decisionFiles
                .orderedStream()
                .forEach(source -> new TreeMap<>(source.filesFor(index, through)).forEach(pins::decision));
        return pins;
    }

    /** A bond market is large, and worth keeping between runs. */
    Market market(IndexDefinition index, Pins pins, LocalDate from) {
        return index.isBondIndex()
                ? facts.market(PublicationReplay.facts(pins.inputs()), PublicationReplay.window(from))
                : PublicationReplay.market(pins.inputs(), pins, from);
    }

    /** An index is built on its underlying's published levels, whatever a calculation would give for them today. */
    private NavigableMap<LocalDate, Level> levels(String source, String code, LocalDate base, List<Level> supposed) {
        // A child that comes back starts again from its base level, which is no return.
        boolean child = !code.equals(source);
        List<Mark> history = editions.history(source, code);
        Optional<LocalDate> running = history.stream()
                .map(Mark::seriesStart)
                .filter(start -> !start.isAfter(base))
                .max(Comparator.naturalOrder());
        NavigableMap<LocalDate, Level> levels = new TreeMap<>();
        history.stream()
                .filter(mark -> !child || running.equals(Optional.of(mark.seriesStart())))
                .forEach(mark -> levels.put(mark.level().date(), mark.level()));
        supposed.stream()
                .filter(level -> !child || levels.containsKey(level.date()))
                .forEach(level -> levels.put(level.date(), level));
        return levels;
    }

    private static byte[] series(String code, NavigableMap<LocalDate, Level> levels, LocalDate through) {
        return TableWriter.csvBytes(List.of("date", "name", "level"), table -> {
            for (Map.Entry<LocalDate, Level> day : levels.headMap(through, true).entrySet()) {
                table.row(day.getKey(), code, day.getValue().headline());
                day.getValue()
                        .values()
                        .forEach((measure, value) -> table.row(day.getKey(), code + ":" + measure.code(), value));
            }
        });
    }

    private static void visit(
            Rulebook rulebook, IndexDefinition index, Set<String> seen, List<IndexDefinition> ordered) {
        if (seen.add(index.code())) {
            underlyingIndices(rulebook, index).forEach(code -> visit(rulebook, rulebook.index(code), seen, ordered));
            ordered.add(index);
        }
    }
}
