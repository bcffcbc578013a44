package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.rebalance.subjects.SecondLook;
import dev.gavel.engine.rulebook.Conclusions;
import dev.gavel.engine.rulebook.CrossRules;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a second look at the non-members that have news of their own, or of a twin, since the reference date. */
final class LateEntries {
    /** A bond as the second look found it, and the rule that lets it in. */
    record Entrant(Candidate candidate, Conclusions.Conclusion admission) {}

    private LateEntries() {}

    static Map<String, Entrant> among(List<Dossier> bonds, Cutoff cutoff, Assessment first) {
        LocalDate day = cutoff.dates.secondLook();
        if (day == null || !cutoff.methodology.asksFor(SecondLook.class)) {
            return Map.of();
        }
        News news = new News(cutoff, day);
        List<Dossier> changed = bonds.stream()
                .filter(dossier -> cutoff.membership.spellOf(dossier.id()) == null && news.touches(dossier))
                .toList();
        if (changed.isEmpty()) {
            return Map.of();
        }
        Assessment second = Assessment.ofSome(
                new Cutoff(cutoff.methodology, cutoff.market, cutoff.dates.withReference(day), cutoff.membership),
                changed);
        Map<Candidate, SecondLook> looks = new LinkedHashMap<>();
        for (Dossier dossier : changed) {
            Candidate before = first.candidate(dossier);
            Candidate now = second.candidate(dossier);
            if (before != null && now != null) {
                looks.put(now, new SecondLook(Finding.reasons(before.findings()), Finding.reasons(now.findings())));
            }
        }
        Map<String, Entrant> entrants = new HashMap<>();
        for (CrossRules rules : cutoff.methodology.crossRules) {
            Conclusions admitted = rules.judge(looks.values(), cutoff.methodology.waitingPeriods());
            looks.forEach((bond, look) ->
                    admitted.of(look).forEach(rule -> entrants.put(bond.bond.id(), new Entrant(bond, rule))));
        }
        return entrants;
    }

    private static final class News {
        private final Market market;
        private final LocalDate after;
        private final LocalDate through;
        private final Set<String> subjectsOfEvents = new HashSet<>();

        News(Cutoff cutoff, LocalDate through) {
            this.market = cutoff.market;
            this.after = cutoff.dates.reference();
            this.through = through;
            market.events().stream()
                    .filter(event -> isNew(event.announced()) || isNew(event.effective()))
                    .forEach(event -> subjectsOfEvents.add(event.subject()));
        }

        boolean touches(Dossier dossier) {
            Bond bond = dossier.termsOn(through);
            return bond != null
                    && (hasOwnNews(dossier)
                            || (bond.linkedId() != null && hasOwnNews(market.dossier(bond.linkedId()))));
        }

        private boolean hasOwnNews(Dossier dossier) {
            Bond bond = dossier.termsOn(through);
            if (bond == null) {
                return false;
            }
            for (Rating rating : dossier.ratings()) {
                if (isNew(rating.date())) {
                    return true;
                }
            }
            return isNew(bond.asOf()) || isNew(bond.known()) || Assessment.isNamed(bond, subjectsOfEvents);
        }

        private boolean isNew(@Nullable LocalDate day) {
            return day != null && day.isAfter(after) && !day.isAfter(through);
        }
    }
}
