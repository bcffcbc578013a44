package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.rulebook.Criteria;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Something that hit a proposed constituent after the cut-off. It changes no line, and goes before the committee. */
public record LateNews(String id, LocalDate date, String sentence) {

    static List<LateNews> about(Line line, Cutoff cutoff) {
        Bond bond = line.bond();
        if (bond == null || !line.action().isHeld()) {
            return List.of();
        }
        LocalDate reference = cutoff.dates.reference();
        LocalDate through = cutoff.dates.newsThrough();
        List<LateNews> news = new ArrayList<>(0);
        for (Event event : cutoff.market.eventsOf(bond, through)) {
            EventPolicy.Treatment treatment = cutoff.methodology.events.of(event);
            boolean tookEffectSince =
                    !treatment.counts(event, cutoff.dates) && event.isEffectiveBy(cutoff.dates.effective());
            if (treatment.alert() && (!event.isKnownOn(reference) || tookEffectSince)) {
                String what = event.type().code().replace('_', ' ')
                        + (event.detail().isEmpty() ? "" : " (" + event.detail() + ")");
                news.add(new LateNews(
                        line.id(),
                        event.isKnownOn(reference) ? event.effective() : event.announced(),
                        "Announced on %s: %s, effective %s".formatted(event.announced(), what, event.effective())));
            }
        }
        Dossier dossier = cutoff.market.dossier(line.id());
        downgrades(line.id(), dossier.ratingsOn(reference), dossier.ratingsOn(through), news);
        if (cutoff.methodology.index.criteria().rating().level() == Criteria.Level.ISSUER) {
            downgrades(
                    line.id(),
                    cutoff.market.issuerRatingsOn(bond.issuer(), reference),
                    cutoff.market.issuerRatingsOn(bond.issuer(), through),
                    news);
        }
        return news;
    }

    private static void downgrades(String id, List<Rating> before, List<Rating> after, List<LateNews> news) {
        for (Rating now : after) {
            for (Rating was : before) {
                if (was.agency().equals(now.agency())
                        && !was.shortTerm()
                        && now.date().isAfter(was.date())
                        && now.score() > was.score()) {
                    news.add(new LateNews(
                            id,
                            now.date(),
                            "Downgraded on %s by %s, from %s to %s"
                                    .formatted(
                                            now.date(),
                                            CompositeRating.agencyName(now.agency()),
                                            was.symbol(),
                                            now.symbol())));
                }
            }
        }
    }
}
