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
        private final boolean entering;

        private Watched(Dossier dossier, Payments.Status status, int ratingScore, boolean entering) {
            this.dossier = dossier;
            this.status = status;
            this.ratingScore = ratingScore;
            this.entering = entering;
        }

        /** It joins after the day's close, so its price is the one that it opens at. */
        public boolean isEntering() {
            return entering;
        }

        public @Nullable Double bidOn(LocalDate day) {
            Quote quote = dossier.quoteOn(day, status.inDefault());
            return quote == null ? null : quote.bid();
        }

        /** What a day's bid is judged against. Nobody has looked at an entering bond's latest bid, however old it is. */
        public @Nullable Double bidBefore(LocalDate day, LocalDate lastClose) {
            Quote quote = dossier.quoteOn(day, status.inDefault());
            return bidOn(entering && quote != null ? quote.date().minusDays(1) : lastClose);
        }

        /** Null unless the bond opens at its ask after the day's close. */
        public @Nullable Double openingAsk(LocalDate day) {
            Quote quote = dossier.quoteOn(day, status.inDefault());
            return entering && quote != null && setting.conventions().entersAtAsk() ? quote.ask() : null;
        }

        public Optional<String> reasonToHold(double accepted, double bid) {
            return accepted == bid
                    ? Optional.empty()
                    : thresholds.price(dossier.id(), status.arrears() == null, ratingScore, accepted, bid);
        }
    }

    /** By id: the day's members and any that join after it, less those that are redeemed, removed or priced by the committee. */
    public Map<String, Watched> watchedOn(LocalDate day) {
        Map<String, Watched> watched = new TreeMap<>();
        approvals.inForceOn(day).ifPresent(composition -> watch(composition, day, false, watched));
        approvals.effectiveOn(day).ifPresent(composition -> watch(composition, day, true, watched));
        return watched;
    }

    /** Whether any member has a price dated on a day. An index that holds nothing needs none. */
    public boolean isPriced(LocalDate day) {
        List<Member> members =
                approvals.inForceOn(day).map(Composition::members).orElse(List.of());
        return members.isEmpty()
                || members.stream().anyMatch(member -> {
                    Quote quote = setting.market().dossier(member.id()).lastQuoted(day);
                    return quote != null && quote.date().equals(day);
                });
    }

    private void watch(Composition composition, LocalDate day, boolean entering, Map<String, Watched> watched) {
        for (Member member : composition.members()) {
            Dossier dossier = setting.market().dossier(member.id());
            Bond bond = dossier.termsOn(day);
            Life life =
                    bond == null || watched.containsKey(member.id()) ? null : new Life(setting, bond, member.entered());
            Price price = setting.prices().of(dossier, day, true);
            if (life != null
                    && !life.isRedeemedBy(day)
                    && (price == null || price.source() != Price.Source.COMMITTEE)
                    && setting.prices().removal(member.id(), composition.reference(), day.minusDays(1)) == null) {
                watched.put(
                        member.id(),
                        new Watched(dossier, life.statusOn(day), RatingScale.score(member.rating()), entering));
            }
        }
    }
}
