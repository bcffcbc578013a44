package dev.gavel.engine.bondindex;

import dev.gavel.engine.levels.AgeLimits;
import dev.gavel.engine.levels.Hold;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.rebalance.EventPolicy;
import dev.gavel.engine.rebalance.Payments;
import java.time.LocalDate;

/** What every position of one index has in common. */
record Setting(
        Market market,
        String currency,
        LevelConventions conventions,
        EventPolicy events,
        Payments payments,
        Prices prices,
        AgeLimits ages,
        Observer observer) {

    static Setting of(LevelRequest request) {
        Market market = request.market();
        return new Setting(
                market,
                request.index().currency(),
                LevelConventions.of(request.rulebook(), request.index()),
                new EventPolicy(request.rulebook()),
                new Payments(request.rulebook(), request.index(), market),
                new Prices(
                        request.calendar(),
                        market.rulings(request.index().code()),
                        Hold.in(request.decisions()),
                        IntradayPrice.in(request.decisions())),
                new AgeLimits(request.rulebook(), market),
                request.observer());
    }

    Setting unobserved() {
        return new Setting(market, currency, conventions, events, payments, prices, ages, Observer.NONE);
    }

    /** Units of the index's currency for one of another. */
    double spot(String of, LocalDate day) {
        return market.spot(of, currency, day);
    }

    void note(LocalDate day, String subject, String text) {
        observer.note(new Note(day, subject, text));
    }
}
