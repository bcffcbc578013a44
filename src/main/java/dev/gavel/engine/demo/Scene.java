package dev.gavel.engine.demo;

import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What a storyline works with: an issuer, the month whose rebalance the story is to move, and the day its news breaks.
 *
 * @param rival the ticker of another issuer
 */
record Scene(Issuer issuer, YearMonth month, LocalDate news, String rival, Timeline timeline, Underwriter underwriter) {

    /** The issuer's shortest bond, to which most stories happen. */
    Issue bond() {
        return issuer.issues.get(0);
    }

    LocalDate rebalance() {
        return timeline.rebalance(month);
    }

    LocalDate businessDaysBefore(int days) {
        return timeline.shift(rebalance(), -days);
    }

    /** A business day in the middle of the month that is so many months after this one. */
    LocalDate midMonth(int monthsAhead) {
        return timeline.onOrBefore(month.plusMonths(monthsAhead).atDay(15));
    }

    void rate(LocalDate day, int score) {
        issuer.actions.put(day, score);
    }

    Issue sell(LocalDate announced, LocalDate settled, int millions) {
        Issue issue = underwriter.issue(issuer, settled, settled.plusYears(10), millions * Underwriter.MILLION);
        issue.announced = announced;
        return issue;
    }

    /** Retires the whole bond. */
    void redeem(EventType type, LocalDate effective, double price) {
        bond().pinnedFrom = news;
        bond().pinnedPrice = price;
        bond().lastPriced = effective;
        add(Event.Scope.BOND, bond().id, type, news, effective, null, price, "");
    }

    /** Raises or lowers a bond's par. */
    void resize(Issue issue, EventType type, LocalDate announced, LocalDate effective, int millions) {
        BigDecimal amount = BigDecimal.valueOf(millions * Underwriter.MILLION);
        add(Event.Scope.BOND, issue.id, type, announced, effective, amount, null, "");
    }

    void ofBond(EventType type, LocalDate effective, String detail) {
        add(Event.Scope.BOND, bond().id, type, news, effective, null, null, detail);
    }

    void ofIssuer(EventType type, LocalDate day, String detail) {
        add(Event.Scope.ISSUER, issuer.name.ticker(), type, day, day, null, null, detail);
    }

    private void add(
            Event.Scope scope,
            String subject,
            EventType type,
            LocalDate announced,
            LocalDate effective,
            @Nullable BigDecimal amount,
            @Nullable Double price,
            String detail) {
        issuer.events.add(new Event(scope, subject, type, announced, effective, amount, price, detail));
    }
}
