package dev.gavel.engine.bondindex;

/**
 * What a position is worth at a close, in the bond's currency.
 *
 * @param clean the par still held, at its clean price
 * @param receivable coupons that have gone ex-dividend and are not yet paid
 * @param cash everything received since the rebalance, with any interest on it
 * @param repaid the part of the cash that was received as principal
 */
record Value(double clean, double accrued, double receivable, double cash, double repaid) {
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
