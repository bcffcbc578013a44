package dev.gavel.engine.rulebook.check;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Expression;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Finding.Place;
import dev.gavel.engine.rulebook.dmn.Inspection;
import dev.gavel.engine.rulebook.dmn.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Everything that can be said of a DMN file on its own: the guard, its cells, their analysis, and the compiler. */
public final class DmnCheck {
    private record Source(String path, String xml) {}

    private interface TableCheck {
        List<Finding> of(DmnFile file, Table table, Set<Place> refused);
    }

    private static final LoadingCache<Source, List<Finding>> CHECKED = CacheBuilder.newBuilder()
            .maximumSize(100)
            .build(CacheLoader.from(source -> checkAndCompile(source.path(), source.xml())));

    private DmnCheck() {}

    public static List<Finding> of(String path, String xml) {
        return CHECKED.getUnchecked(new Source(path, xml));
    }

    /** Stops short of the compiler, which takes seconds over a large table, so that it can run as an author types. */
    public static List<Finding> withoutCompiling(String path, String xml) {
        return check(path, xml, DmnCheck::cellsAndAnalysis);
    }

    /** What must keep a file from running: the guard's refusals, and cells that Drools would misread in silence. */
    public static List<Finding> refusals(String path, String xml) {
        return check(path, xml, Cells::of).stream().filter(Finding::blocks).toList();
    }

    private static List<Finding> check(String path, String xml, TableCheck tables) {
        try {
            Inspection inspection = Inspection.of(path, xml);
            List<Finding> findings = new ArrayList<>(inspection.refusals());
            // After a refusal of a whole file or table, its cells may not have been inspected.
            if (findings.stream().allMatch(refusal -> refusal.place().column() > 0)) {
                Set<Place> refused = findings.stream().map(Finding::place).collect(Collectors.toSet());
                DmnFile file = inspection.file();
                file.tables().forEach(table -> findings.addAll(tables.of(file, table, refused)));
                Grammar grammar = new Grammar(file);
                file.decisions().stream()
                        .filter(decision -> decision.table() == null)
                        .flatMap(decision -> Expression.in(path, decision).stream())
                        .forEach(expression -> grammar.check(expression, null).ifPresent(findings::add));
            }
            return findings;
        } catch (BadInput unreadable) {
            return errors(path, unreadable);
        }
    }

    /** Each problem as an error of the file, without saying the file's name twice. */
    public static List<Finding> errors(String path, BadInput failure) {
        return failure.problems().stream()
                .map(problem -> problem.startsWith(path)
                        ? problem.substring(path.length())
                                .replaceFirst("^[:,] ", "")
                                .replaceFirst("^ ", "It ")
                        : problem)
                .map(Place.of(path)::error)
                .toList();
    }

    private static List<Finding> cellsAndAnalysis(DmnFile file, Table table, Set<Place> refused) {
        List<Finding> findings = new ArrayList<>(Cells.of(file, table, refused));
        boolean sound = findings.stream().noneMatch(Finding::blocks)
                && refused.stream().noneMatch(place -> place.table().equals(table.name()));
        if (sound) {
            findings.addAll(Analysis.of(file, table));
        } else {
            findings.add(Place.of(file.path(), table.name())
                    .note("Not analysed for gaps, overlaps and unreachable rows until its errors are mended"));
        }
        return findings;
    }

    private static List<Finding> checkAndCompile(String path, String xml) {
        List<Finding> findings = new ArrayList<>(withoutCompiling(path, xml));
        if (findings.stream().noneMatch(Finding::blocks)) {
            try {
                Rulebook.of(Map.of(path, xml)).model(path);
            } catch (BadInput failure) {
                findings.addAll(errors(path, failure));
            }
        }
        return List.copyOf(findings);
    }
}
