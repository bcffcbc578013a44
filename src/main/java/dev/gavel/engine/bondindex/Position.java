package dev.gavel.engine.bondindex;

import dev.gavel.engine.analytics.Accrual;
import dev.gavel.engine.analytics.CouponPeriod;
import dev.gavel.engine.analytics.Inflation;
import dev.gavel.engine.analytics.Yields;
import dev.gavel.engine.bondindex.Composition.Member;
import dev.gavel.engine.bondindex.Price.Source;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rebalance.Payments;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One bond in the index from a rebalance to the next, with the cash that it has paid. It moves a day at a time. */
final class Position {
    /** The amount is before any index ratio, which is not known until the coupon is due. */
    private record Receivable(LocalDate due, double amount) {}

    private final Setting setting;
    private final Member member;
    private final Bond bond;
    private final Dossier dossier;
    private final Life life;
    private final double openingMarketValue;
    private final List<Receivable> receivables = new ArrayList<>(0);

    private final Life.Outstanding indexPar;
    /** The last day through which every coupon that went ex-dividend was booked. It lags while the bond is not paying. */
    private LocalDate booked;

    private LocalDate day;
    private Payments.Status status;
    private Price price;
    private double par;
    private double accrued;
    private double indexRatio = 1;
    private double cash;
    private double repaid;
    private Value previous;
    private Value value;
    private @Nullable Yields yields;

    private Position(Setting setting, Member member, Life life, LocalDate day, Price price, double par) {
        this.setting = setting;
        this.member = member;
        this.life = life;
        this.day = day;
        this.price = price;
        this.par = par;
        booked = day;
        indexPar = new Life.Outstanding(BigDecimal.valueOf(member.par()), day);
        bond = life.bond();
        dossier = setting.market().dossier(bond.id());
        status = life.statusOn(day);
        value = measure();
        previous = value;
        openingMarketValue = value.market() * setting.spot(bond.currency(), day);
    }

    /** Null for a bond that cannot be valued. */
    static @Nullable Position open(Setting setting, Composition composition, Member member, Life life) {
        LocalDate day = composition.effective();
        Price price = setting.prices()
                .of(
                        setting.market().dossier(member.id()),
                        day,
                        life.statusOn(day).inDefault());
        Double awf = member.awf();
        if (price == null || awf == null) {
            return null;
        }
        Quote quote = price.quote();
        if (quote != null
                && quote.ask() != null
                && composition.adds(member)
                && setting.conventions().entersAtAsk()) {
            price = new Price(quote.askOrBid(), Source.ASK, quote);
        }
        return new Position(setting, member, life, day, price, member.par() * awf);
    }

    /** What is left of a bond that leaves the index while a coupon is owed. */
    Position remainder() {
        Position remainder = new Position(setting, member, life, day, price, 0);
        remainder.inherit(this);
        return remainder;
    }

    /** A coupon that is owed survives a rebalance. */
    void inherit(Position before) {
        receivables.addAll(before.receivables);
        booked = before.booked;
        value = measure();
        previous = value;
    }

    /** Moves to the next calculation day. Cash first grows by the given factor. */
    void advance(LocalDate next, double cashGrowth) {
        LocalDate last = day;
        day = next;
        previous = value;
        yields = null;
        cash *= cashGrowth;
        status = life.hasNews(last, day) ? life.statusOn(day) : status;
        if (par > 0) {
            Price latest = setting.prices().of(dossier, day, status.inDefault());
            price = latest != null ? latest : new Price(price.value(), Source.DISREGARDED, price.quote());
            if (isPaying()) {
                collect(last);
            }
            removeIfOrdered(last);
        }
        settleReceivables();
        value = measure();
    }

    /** In date order, so that each coupon is paid on the par that was held on its day. */
    private void collect(LocalDate last) {
        Accrual accrual = life.accrualOn(day);
        // A bond that is cured between an ex-date and the coupon date pays that coupon.
        CouponPeriod owed = booked.isBefore(last) ? accrual.periodOn(day) : null;
        if (owed != null
                && accrual.exDate(owed).isAfter(booked)
                && !accrual.exDate(owed).isAfter(last)) {
            receivables.add(new Receivable(owed.end(), par * accrual.coupon(owed) / 100));
        }
        booked = day;
        LocalDate collected = last;
        for (Life.Repayment repayment : life.repayments(last, day, indexPar)) {
            bookCoupons(accrual, collected, repayment.date());
            collected = repayment.date().isAfter(collected) ? repayment.date() : collected;
            double paid = repayment.price() != null ? repayment.price() : lastBid(repayment.date());
            repay(repayment.share(), paid, accrual.accrued(repayment.date()), repayment.date());
            if (par == 0) {
                price = new Price(paid, Source.REDEMPTION, null);
                return;
            }
        }
        bookCoupons(accrual, collected, day);
    }

    /** A coupon belongs to whoever holds the bond when it goes ex-dividend. */
    private void bookCoupons(Accrual accrual, LocalDate after, LocalDate through) {
        CouponPeriod period = accrual.periodFrom(after);
        while (period != null && !accrual.exDate(period).isAfter(through)) {
            if (accrual.exDate(period).isAfter(after)) {
                receivables.add(new Receivable(period.end(), par * accrual.coupon(period) / 100));
            }
            period = accrual.periodOn(period.end());
        }
    }

    private void settleReceivables() {
        for (Receivable coupon : receivables) {
            if (!coupon.due().isAfter(day) && isPaying()) {
                cash += coupon.amount() * ratioOn(coupon.due());
            }
        }
        receivables.removeIf(coupon -> !coupon.due().isAfter(day));
    }

    private void removeIfOrdered(LocalDate last) {
        Ruling removal = setting.prices().removal(bond.id(), last, day);
        if (removal != null && par > 0) {
            price = removal.value().isBlank() ? price : Prices.priceIn(removal);
            repay(1, price.value(), life.accrualOn(day).carried(day, status.arrears()), day);
            setting.note(day, bond.id(), bond.id() + " is removed by the committee at " + price.value() + ".");
        }
    }

    private void repay(double share, double cleanPrice, double interest, LocalDate date) {
        double hundreds = par * share / 100 * ratioOn(date);
        repaid += hundreds * cleanPrice;
        cash += hundreds * (cleanPrice + interest);
        par -= par * share;
    }

    private double lastBid(LocalDate redeemed) {
        Price then = setting.prices().of(dossier, redeemed, status.inDefault());
        double bid = (then == null ? price : then).value();
        setting.note(
                day, bond.id(), bond.id() + " is redeemed with no price given, so at its latest bid, " + bid + ".");
        return bid;
    }

    private Value measure() {
        if (par > 0) {
            accrued = life.accrualOn(day).carried(day, status.arrears());
            indexRatio = ratioOn(day);
        } else {
            accrued = 0;
        }
        double owed = 0;
        for (Receivable coupon : receivables) {
            owed += coupon.amount() * ratioOn(day);
        }
        double hundreds = par / 100 * indexRatio;
        return new Value(hundreds * price.value(), hundreds * accrued, owed, cash, repaid);
    }

    private double ratioOn(LocalDate date) {
        return Inflation.indexRatio(bond, setting.market(), date);
    }

    /** A bond that is not paying has no yield (Guide 4.8.2). */
    Yields yields() {
        if (yields == null) {
            yields = par > 0 && isPaying() ? Yields.of(bond, setting.market(), day, price.value()) : Yields.NONE;
        }
        return yields;
    }

    Member member() {
        return member;
    }

    Bond bond() {
        return bond;
    }

    Life life() {
        return life;
    }

    Price price() {
        return price;
    }

    /** The par held now, {@code awf} included. */
    double par() {
        return par;
    }

    double accrued() {
        return accrued;
    }

    double indexRatio() {
        return indexRatio;
    }

    boolean isPaying() {
        return status.arrears() == null;
    }

    /** In the index's currency. */
    double openingMarketValue() {
        return openingMarketValue;
    }

    Value previous() {
        return previous;
    }

    Value value() {
        return value;
    }
}
