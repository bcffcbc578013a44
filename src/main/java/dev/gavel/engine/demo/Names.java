package dev.gavel.engine.demo;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.validator.routines.checkdigit.CUSIPCheckDigit;
import org.apache.commons.validator.routines.checkdigit.CheckDigitException;
import org.apache.commons.validator.routines.checkdigit.ISINCheckDigit;

/** Invented borrowers, and identifiers for their bonds. */
final class Names {
    private static final List<String> OPENINGS = words("""
            Alder Amber Arden Bram Brix Calder Corv Dun Eld Ember Fal Fen Garn Glen Hal Hesper Ister Jun Kes Lark \
            Lor Mar Mer Nor Oster Pell Quar Ravel Sable Selk Tam Thorn Ulver Var Vesper Wyn Yar Zel""");
    private static final List<String> ENDINGS = words(
            "beck bourne combe crest dane fell garth haven holt hurst mere mont quist rith shaw stead thorpe vane wick wold");
    private static final List<String> LATIN_ENDINGS = words("ado ama anda ara ena essa ia ica ira ona ora una");

    private static final List<Trade> BUSINESSES = List.of(
            new Trade("Banks", "Bancorp"),
            new Trade("Banks", "Financial"),
            new Trade("Insurance", "Assurance"),
            new Trade("Oil & Gas", "Petroleum"),
            new Trade("Oil & Gas", "Midstream"),
            new Trade("Utilities", "Power"),
            new Trade("Technology", "Systems"),
            new Trade("Telecommunications", "Telecom"),
            new Trade("Health Care", "Therapeutics"),
            new Trade("Consumer Goods", "Foods"),
            new Trade("Consumer Services", "Stores"),
            new Trade("Industrials", "Freight"),
            new Trade("Basic Materials", "Minerals"),
            new Trade("Real Estate", "Properties"));
    private static final List<Trade> AUTHORITIES = List.of(
            new Trade("General Obligation", "County"),
            new Trade("Education", "School District"),
            new Trade("Water & Sewer", "Water Authority"),
            new Trade("Transportation", "Turnpike Authority"),
            new Trade("Health Care", "Hospital District"));

    /** CUSIP leaves out I and O. */
    private static final String SYMBOLS = "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ";

    private static final int BASE = SYMBOLS.length();
    private static final int ISSUER_CODES = 10 * BASE * BASE * BASE;
    private static final long SCATTER = 7919;
    private static final int TRIES = 5;

    record Name(String ticker, String name, String sector) {}

    private record Trade(String sector, String word) {}

    private final Dice dice;
    private final Map<String, Integer> tickers = new HashMap<>();

    Names(Dice dice) {
        this.dice = dice;
    }

    Name next(Segment segment) {
        if (segment == Segment.TREASURY) {
            return new Name("UST", "Treasury", "Government");
        }
        Name name = draw(segment);
        for (int tries = 1; tries < TRIES && tickers.containsKey(name.ticker()); tries++) {
            name = draw(segment);
        }
        int namesakes = tickers.merge(name.ticker(), 1, Integer::sum);
        return namesakes == 1
                ? name
                : new Name(name.ticker() + namesakes, name.name() + " No. " + namesakes, name.sector());
    }

    private Name draw(Segment segment) {
        String opening = dice.oneOf(OPENINGS);
        String ending = dice.oneOf(segment == Segment.EMERGING ? LATIN_ENDINGS : ENDINGS);
        Trade trade = dice.oneOf(segment == Segment.MUNICIPAL ? AUTHORITIES : BUSINESSES);
        String letters =
                (opening.substring(0, 3) + ending.charAt(0) + trade.word().charAt(0)).toUpperCase(Locale.ROOT);
        return new Name(letters, opening + ending + " " + trade.word(), trade.sector());
    }

    /** Issuer codes with 99 in the fourth and fifth places are kept for private use, so no real bond has this ISIN. */
    static String isin(String prefix, int issuer, int issue) {
        int code = (int) (issuer * SCATTER % ISSUER_CODES);
        String cusip = digits(code / BASE, 3) + "99" + digits(code % BASE, 1) + digits(issue + 10 * BASE + 10, 2);
        try {
            String body = prefix + cusip + CUSIPCheckDigit.CUSIP_CHECK_DIGIT.calculate(cusip);
            return body + ISINCheckDigit.ISIN_CHECK_DIGIT.calculate(body);
        } catch (CheckDigitException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String digits(int value, int width) {
        return width == 0 ? "" : digits(value / BASE, width - 1) + SYMBOLS.charAt(value % BASE);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
