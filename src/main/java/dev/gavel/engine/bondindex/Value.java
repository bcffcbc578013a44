package dev.gavel.engine.bondindex;

import java.util.List;
import java.util.function.Function;

/**
 * What a position is worth at a close, in the bond's currency.
 *
 * @param clean the par still held, at its clean price
 * @param receivable coupons that have gone ex-dividend and are not yet paid
 * @param cash everything received since the rebalance, with any interest on it
 * @param repaid the part of the cash that was received as principal
 */
record Value(double clean, double accrued, double receivable, double cash, double repaid) {
    static final Value NOTHING = new Value(0, 0, 0, 0, 0);

    /** Of positions in one currency. */
    static Value sum(List<Position> positions, Function<Position, Value> value) {
        Value sum = NOTHING;
        for (Position position : positions) {
            sum = sum.plus(value.apply(position), 1);
        }
        return sum;
    }

    /** With another value added, at an exchange rate. */
    Value plus(Value other, double rate) {
        return new Value(
                clean + other.clean * rate,
                accrued + other.accrued * rate,
                receivable + other.receivable * rate,
                cash + other.cash * rate,
                repaid + other.repaid * rate);
    }

    double total() {
        return clean + accrued + receivable + cash;
    }

    double market() {
        return clean + accrued;
    }

    /** Par that has been redeemed stays at its redemption price. */
    double principal() {
        return clean + repaid;
    }

    double interest() {
        return accrued + receivable + cash - repaid;
    }
}
