package dev.gavel.engine.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything on file about one bond id: its terms, its own ratings and its prices, each in date order. */
public final class Dossier {
    static final Comparator<Bond> BY_AS_OF =
            Comparator.comparing(Bond::asOf, Comparator.nullsFirst(Comparator.naturalOrder()));
    static final Comparator<Rating> BY_DATE_AND_SCALE =
            Comparator.comparing(Rating::date).thenComparing(Rating::agency).thenComparing(Rating::shortTerm);
    private static final Comparator<Quote> MOST_TRUSTED_LAST =
            Comparator.comparing(Quote::date).thenComparing(Quote::kind, Comparator.reverseOrder());

    private final String id;
    private final List<Bond> terms = new ArrayList<>(1);
    private final List<Rating> ratings = new ArrayList<>(0);
    private final List<Quote> quotes = new ArrayList<>(0);

    Dossier(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    /** The latest row that describes this day or an earlier one; null if there is none, or the bond was not yet public. */
    public @Nullable Bond termsOn(LocalDate day) {
        for (int i = terms.size() - 1; i >= 0; i--) {
            Bond bond = terms.get(i);
            if (bond.asOf() == null || !bond.asOf().isAfter(day)) {
                return bond.known() != null && bond.known().isAfter(day) ? null : bond;
            }
        }
        return null;
    }

    public List<Bond> terms() {
        return Collections.unmodifiableList(terms);
    }

    public List<Rating> ratings() {
        return Collections.unmodifiableList(ratings);
    }

    /** Each agency's latest rating on or before a day, on each scale. Ended ratings are left out. */
    public List<Rating> ratingsOn(LocalDate day) {
        return standing(ratings, day);
    }

    public List<Quote> quotes() {
        return Collections.unmodifiableList(quotes);
    }

    /** The latest usable quote on or before a day. A bid of zero or less is a vendor's fault, except zero in a default. */
    public @Nullable Quote quoteOn(LocalDate day, boolean inDefault) {
        for (int i = quotesThrough(day) - 1; i >= 0; i--) {
            Quote quote = quotes.get(i);
            if (quote.bid() > 0 || (quote.bid() == 0 && inDefault)) {
                return quote;
            }
        }
        return null;
    }

    /** The latest quote on or before a day, usable or not. */
    public @Nullable Quote lastQuoted(LocalDate day) {
        int count = quotesThrough(day);
        return count == 0 ? null : quotes.get(count - 1);
    }

    void add(Bond bond) {
        supersede(terms, bond, BY_AS_OF);
    }

    void add(Rating rating) {
        supersede(ratings, rating, BY_DATE_AND_SCALE);
    }

    void add(Quote quote, PriceWindow window) {
        supersede(quotes, quote, MOST_TRUSTED_LAST);
        if (quote.date().isBefore(window.from())) {
            forgetBefore(window.from());
        }
    }

    /** Keeps the last good quote before the window, and the faulty ones after it, which a default may yet make good. */
    private void forgetBefore(LocalDate from) {
        int lastGood = quotesThrough(from.minusDays(1)) - 1;
        while (lastGood > 0 && quotes.get(lastGood).bid() <= 0) {
            lastGood--;
        }
        // One more is kept, in case a correction turns the last good quote into a fault.
        if (lastGood > 1) {
            quotes.subList(0, lastGood - 1).clear();
        }
    }

    private int quotesThrough(LocalDate day) {
        int low = 0;
        int high = quotes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (quotes.get(middle).date().isAfter(day)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    static <T> void supersede(List<T> sorted, T fact, Comparator<T> order) {
        int at = Collections.binarySearch(sorted, fact, order);
        if (at >= 0) {
            sorted.set(at, fact);
        } else {
            sorted.add(-at - 1, fact);
        }
    }

    static List<Rating> standing(List<Rating> history, LocalDate day) {
        List<Rating> latest = new ArrayList<>(3);
        for (Rating rating : history) {
            if (!rating.date().isAfter(day)) {
                boolean ended = rating.symbol().equals("NR") || rating.symbol().equals("WR");
                latest.removeIf(earlier -> earlier.shortTerm() == rating.shortTerm()
                        && earlier.agency().equals(rating.agency()));
                if (!ended) {
                    latest.add(rating);
                }
            }
        }
        return latest;
    }
}
