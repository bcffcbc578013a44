package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.rebalance.subjects.Entry;
import dev.gavel.engine.rebalance.subjects.Exit;
import dev.gavel.engine.rebalance.subjects.Issuer;
import dev.gavel.engine.rebalance.subjects.Twins;
import dev.gavel.engine.rulebook.Conclusions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the rules across bonds and time to a universe, so that each bond can then be judged by itself. */
final class Assessment {
    private static final String BROAD_INDEX = "Broad index";

    private final Cutoff cutoff;
    private final Map<String, Issuer> issuers = new HashMap<>();
    private final Map<String, Twins> twins = new HashMap<>();
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final Map<Integer, Exit> exits = new HashMap<>();
    private final List<Conclusions> conclusions;

    private Assessment(Cutoff cutoff, List<Dossier> bonds) {
        this.cutoff = cutoff;
        Methodology rules = cutoff.methodology;
        if (rules.asksFor(Issuer.class)) {
            gatherIssuers(bonds);
        }
        if (rules.asksFor(Twins.class)) {
            bonds.forEach(this::gatherTwins);
        }
        if (rules.asksFor(Entry.class)) {
            cutoff.membership
                    .members()
                    .forEach(spell -> entries.computeIfAbsent(cutoff.monthsSince(spell.entered()), Entry::new));
        }
        if (rules.asksFor(Exit.class)) {
            cutoff.membership
                    .ended()
                    .forEach(spell ->
                            exits.computeIfAbsent(cutoff.monthsSince(Objects.requireNonNull(spell.left())), Exit::new));
        }
        List<Object> subjects = new ArrayList<>();
        Stream.of(issuers, twins, entries, exits).forEach(kind -> subjects.addAll(kind.values()));
        conclusions = rules.crossRules.stream()
                .map(file -> file.judge(subjects, rules.waitingPeriods()))
                .toList();
    }

    static Assessment ofAll(Cutoff cutoff) {
        return new Assessment(cutoff, cutoff.market.bonds());
    }

    /** Good for these bonds only: it looks no further than their issuers. */
    static Assessment ofSome(Cutoff cutoff, Collection<Dossier> bonds) {
        return new Assessment(cutoff, related(cutoff, bonds));
    }

    /** The bonds of the same issuers, and perhaps a few more; none if no rule looks across bonds. */
    static List<Dossier> related(Cutoff cutoff, Collection<Dossier> bonds) {
        Set<String> names = bonds.stream()
                .map(cutoff::candidate)
                .filter(Objects::nonNull)
                .map(candidate -> candidate.standing.issuer)
                .collect(Collectors.toSet());
        Set<String> acquired = new HashSet<>(cutoff.rulings.bonds());
        cutoff.market.events().stream()
                .filter(event -> names.contains(event.detail()))
                .forEach(event -> acquired.add(event.subject()));
        return cutoff.methodology.crossRules.isEmpty()
                ? List.of()
                : cutoff.market.bonds().stream()
                        .filter(dossier -> {
                            Bond bond = dossier.termsOn(cutoff.dates.reference());
                            return bond != null && (names.contains(bond.issuer()) || isNamed(bond, acquired));
                        })
                        .toList();
    }

    static boolean isNamed(Bond bond, Set<String> subjects) {
        return subjects.contains(bond.id())
                || subjects.contains(bond.issuer())
                || subjects.contains(bond.countries().domicile())
                || subjects.contains(bond.countries().risk());
    }

    /** Null if the bond is not known by the reference date. */
    @Nullable
    Candidate candidate(Dossier dossier) {
        Candidate plain = cutoff.candidate(dossier);
        if (plain == null || conclusions.isEmpty()) {
            return plain;
        }
        LocalDate left = cutoff.membership.exitOf(dossier.id());
        List<Conclusions.Conclusion> about = new ArrayList<>(2);
        for (Conclusions file : conclusions) {
            about.addAll(file.of(issuers.get(plain.standing.issuer)));
            about.addAll(file.of(twins.get(dossier.id())));
            if (plain.spell != null) {
                about.addAll(file.of(entries.get(cutoff.monthsSince(plain.spell.entered()))));
            } else if (left != null) {
                about.addAll(file.of(exits.get(cutoff.monthsSince(left))));
            }
        }
        return plain.given(about);
    }

    private void gatherIssuers(List<Dossier> bonds) {
        record Counted(String issuer, BigDecimal par) {}
        bonds.parallelStream()
                .map(cutoff::candidate)
                .filter(Objects::nonNull)
                .filter(bond -> bond.isLive() && bond.own().outcome(BROAD_INDEX).flag("broad"))
                .map(bond -> new Counted(bond.standing.issuer, bond.ownPar()))
                .toList()
                .forEach(bond -> issuers.computeIfAbsent(bond.issuer(), name -> new Issuer(name, new ArrayList<>()))
                        .broadPars()
                        .add(bond.par()));
    }

    private void gatherTwins(Dossier dossier) {
        Bond terms = dossier.termsOn(cutoff.dates.reference());
        if (terms == null || terms.linkedId() == null) {
            return;
        }
        Candidate bond = cutoff.candidate(dossier);
        Candidate twin = cutoff.candidate(cutoff.market.dossier(terms.linkedId()));
        if (bond != null && twin != null && bond.standing.par != null && twin.standing.par != null && bond.isLive()) {
            twins.put(
                    dossier.id(),
                    new Twins(
                            bond.bond.offering().code(),
                            bond.standing.par,
                            twin.bond.offering().code(),
                            twin.standing.par,
                            twin.isLive(),
                            (check, par) -> bond.supposing(Map.of("par", par)).fails(check)));
        }
    }
}
