package dev.gavel.engine.bondindex;

import dev.gavel.engine.bondindex.Composition.Member;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rebalance.Payments;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Looks over the prices of an approved composition before a day is published. */
public final class PriceScreen {
    private final Setting setting;
    private final Approvals approvals;
    private final Thresholds thresholds;

    public PriceScreen(LevelRequest request) {
        setting = Setting.of(request);
        approvals = new Approvals(request);
        thresholds = new Thresholds(request.rulebook());
    }

    /** A bond whose market price counts on some day. */
    public final class Watched {
        private final Dossier dossier;
        private final Payments.Status status;
        private final int ratingScore;

        private Watched(Dossier dossier, Payments.Status status, int ratingScore) {
            this.dossier = dossier;
            this.status = status;
            this.ratingScore = ratingScore;
        }

        public @Nullable Double bidOn(LocalDate day) {
            Quote quote = dossier.quoteOn(day, status.inDefault());
            return quote == null ? null : quote.bid();
        }

        public Optional<String> reasonToHold(double accepted, double bid) {
            return accepted == bid
                    ? Optional.empty()
                    : thresholds.price(dossier.id(), status.arrears() == null, ratingScore, accepted, bid);
        }
    }

    /** By id: the day's members, less those that are redeemed, removed or priced by the committee. */
    public Map<String, Watched> watchedOn(LocalDate day) {
        Map<String, Watched> watched = new TreeMap<>();
        approvals.inForceOn(day).ifPresent(composition -> {
            for (Member member : composition.members()) {
                Dossier dossier = setting.market().dossier(member.id());
                Bond bond = dossier.termsOn(day);
                Life life = bond == null ? null : new Life(setting, bond, member.entered());
                Price price = setting.prices().of(dossier, day, true);
                if (life != null
                        && !life.isRedeemedBy(day)
                        && (price == null || price.source() != Price.Source.COMMITTEE)
                        && setting.prices().removal(member.id(), composition.reference(), day.minusDays(1)) == null) {
                    watched.put(
                            member.id(), new Watched(dossier, life.statusOn(day), RatingScale.score(member.rating())));
                }
            }
        });
        return watched;
    }

    /** The last day, up to a given one, for which any member has a price; empty if none has. */
    public Optional<LocalDate> lastPriced(LocalDate through) {
        List<Member> members =
                approvals.inForceOn(through).map(Composition::members).orElse(List.of());
        if (members.isEmpty()) {
            return Optional.of(through);
        }
        return members.stream()
                .flatMap(member ->
                        Optional.ofNullable(
                                setting.market().dossier(member.id()).lastQuoted(through))
                                .stream())
                .map(Quote::date)
                .max(LocalDate::compareTo);
    }
}
