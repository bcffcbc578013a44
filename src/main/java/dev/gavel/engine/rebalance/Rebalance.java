package dev.gavel.engine.rebalance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rulebook.DecisionTable;
import dev.gavel.engine.rulebook.Facts;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One rebalance of one index: a pure function of the rulebook, the market and the membership. */
public final class Rebalance {
    /** A row of a table, from 1. */
    public record TableRow(String file, String table, int row) {}

    private final Cutoff cutoff;
    private final Valuation valuation;

    /** The spells take the place of the market's own. */
    public Rebalance(
            Rulebook rulebook, IndexDefinition index, Market market, RebalanceDates dates, List<Spell> spells) {
        cutoff = new Cutoff(new Methodology(rulebook, index), market, dates, new Membership(spells, dates.rebalance()));
        valuation = new Valuation(cutoff);
    }

    public static Rebalance of(Rulebook rulebook, IndexDefinition index, Market market, RebalanceDates dates) {
        return new Rebalance(rulebook, index, market, dates, market.spells(index.code()));
    }

    /** With {@code asOf}, a preview from what was known on that day. */
    public static Rebalance of(
            Rulebook rulebook, IndexDefinition index, Market market, YearMonth month, @Nullable LocalDate asOf) {
        return of(
                rulebook,
                index,
                market,
                Schedule.of(rulebook, index, market).in(month).knownOn(asOf));
    }

    /** Starts compiling the index's DRL on another thread, so that it can happen while the data is read. */
    public static void prepare(Rulebook rulebook, IndexDefinition index, boolean countriesChange) {
        Thread compiler = new Thread(() -> {
            try {
                Methodology.drlFiles(rulebook, index)
                        .forEach(file -> rulebook.crossRules(file).rules());
                if (countriesChange) {
                    rulebook.crossRules(CountryClassification.RULES).rules();
                }
            } catch (BadInput expected) {
                // The rebalance itself meets the same error, and reports it.
            }
        });
        compiler.setDaemon(true);
        compiler.start();
    }

    /** The other bonds whose facts the rules across bonds may use for this one: its issuer's, and its twin. */
    public List<String> bondsBearingOn(String id) {
        Dossier own = cutoff.market.dossier(id);
        Bond bond = own.termsOn(cutoff.dates.reference());
        Stream<Dossier> twin =
                Stream.ofNullable(bond == null ? null : bond.linkedId()).map(cutoff.market::dossier);
        return Stream.concat(Assessment.related(cutoff, List.of(own)).stream(), twin)
                .filter(other -> !other.id().equals(id) && other.termsOn(cutoff.dates.reference()) != null)
                .map(Dossier::id)
                .distinct()
                .toList();
    }

    public RebalanceDates dates() {
        return cutoff.dates;
    }

    public CountryClassification countries() {
        return cutoff.countries;
    }

    public Proposal propose() {
        List<Line> unweighed = lines();
        IndexDefinition index = cutoff.methodology.index;
        double cap = Objects.requireNonNullElse(
                index.weighting().issuerCap(),
                cutoff.methodology
                        .conventions
                        .of("Weighting")
                        .number("issuer_cap")
                        .doubleValue());
        Weights weights = new Weights(unweighed, index.weighting().scheme(), cap);
        unweighed.replaceAll(weights::weigh);
        List<Line> lines = Collections.unmodifiableList(unweighed);
        List<LateNews> news = lines.parallelStream()
                .flatMap(line -> LateNews.about(line, cutoff).stream())
                .toList();
        return new Proposal(
                index,
                cutoff.dates,
                lines,
                weights.cappedIssuers(),
                news,
                Warnings.of(lines, news, weights, cutoff),
                cutoff.membership.ended());
    }

    /** Empty for an id that is neither known by the reference date nor a member. */
    public Optional<Explanation> explain(String id) {
        List<Dossier> one = List.of(cutoff.market.dossier(id));
        Assessment assessment = Assessment.ofSome(cutoff, one);
        Candidate bond = assessment.candidate(one.get(0));
        if (bond == null) {
            return Optional.ofNullable(cutoff.membership.spellOf(id))
                    .map(spell -> new Explanation(Verdict.absent(spell, cutoff), Map.of(), List.of()));
        }
        LateEntries.Entrant late = LateEntries.among(one, cutoff, assessment).get(id);
        Verdict verdict = verdict(bond, late);
        Line line = verdict.line(valuation);
        return Optional.of(
                late == null
                        ? Explanation.of(bond, verdict, line, List.of())
                        : Explanation.of(late.candidate(), verdict, line, List.of(late.admission())));
    }

    /**
     * The reasons that these bonds would have if some facts were otherwise. The function sees a bond's facts as they are;
     * {@code par} and {@code rating_score} carry through to the facts that follow from them.
     */
    public Map<String, List<String>> reasonsSupposing(
            Collection<String> ids, Function<Facts, Map<String, Object>> change) {
        List<Dossier> bonds = ids.stream().map(cutoff.market::dossier).toList();
        Assessment assessment = Assessment.ofSome(cutoff, bonds);
        return bonds.stream()
                .map(assessment::candidate)
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(
                        bond -> bond.bond.id(),
                        bond -> Finding.reasons(
                                bond.supposing(change.apply(bond)).findings())));
    }

    /** A bond's own facts, before any rule across bonds. Null if it is not known by the reference date. */
    public @Nullable Facts factsOf(String id) {
        return cutoff.candidate(cutoff.market.dossier(id));
    }

    /** A member at the par it has going in, without a weight. Null for any other bond, and one that cannot be valued. */
    public Line.@Nullable Holding holdingGoingIn(String id) {
        Candidate bond = cutoff.candidate(cutoff.market.dossier(id));
        try {
            return bond == null || bond.spell == null ? null : valuation.of(bond, bond.spell.par(), false);
        } catch (BadInput missingRate) {
            // A bond that is leaving may lack an exchange rate that the proposal itself never needed.
            return null;
        }
    }

    /** How many bonds match each row of the eligibility and action tables. A row that none matches is absent. */
    public Map<TableRow, Long> rowCounts() {
        Assessment assessment = Assessment.ofAll(cutoff);
        return cutoff.market.bonds().parallelStream()
                .map(assessment::candidate)
                .filter(Objects::nonNull)
                .flatMap(bond -> Stream.of(verdict(bond, null).decision(), bond.common(), bond.own()))
                .flatMap(model -> model.outcomes().stream())
                .flatMap(Rebalance::rows)
                .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    }

    /** What each eligibility and action table made of these bonds. */
    public Map<String, List<Outcome>> outcomesOf(Collection<String> ids) {
        List<Dossier> bonds = ids.stream().map(cutoff.market::dossier).toList();
        Assessment assessment = Assessment.ofSome(cutoff, bonds);
        return bonds.stream()
                .map(assessment::candidate)
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(
                        bond -> bond.bond.id(),
                        bond -> Stream.of(verdict(bond, null).decision(), bond.common(), bond.own())
                                .flatMap(model -> model.outcomes().stream())
                                .toList()));
    }

    public static Stream<TableRow> rows(Outcome outcome) {
        DecisionTable table = outcome.table();
        return table == null
                ? Stream.empty()
                : outcome.rowNumbers().stream().map(row -> new TableRow(table.file(), table.name(), row));
    }

    private List<Line> lines() {
        List<Dossier> bonds = cutoff.market.bonds();
        Assessment assessment = Assessment.ofAll(cutoff);
        Map<String, LateEntries.Entrant> late = LateEntries.among(bonds, cutoff, assessment);
        List<Line> lines = bonds.parallelStream()
                .map(assessment::candidate)
                .filter(Objects::nonNull)
                .map(bond -> verdict(bond, late.get(bond.bond.id())).line(valuation))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean anyAbsent = lines.addAll(cutoff.membership.members().stream()
                .filter(spell -> cutoff.market.dossier(spell.id()).termsOn(cutoff.dates.reference()) == null)
                .map(spell -> Verdict.absent(spell, cutoff))
                .toList());
        if (anyAbsent) {
            lines.sort(Comparator.comparing(Line::id));
        }
        return lines;
    }

    private static Verdict verdict(Candidate bond, LateEntries.@Nullable Entrant late) {
        return late == null
                ? new Verdict(bond, bond.findings())
                : new Verdict(
                        late.candidate(),
                        List.of(late.candidate().finding(late.admission().rule())));
    }
}
