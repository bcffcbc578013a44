package dev.gavel.engine.demo;

import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.IssuerType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** An invented borrower with its bonds and its news. Only one is held at a time, so a market of any size streams. */
final class Issuer {
    final int number;
    final Names.Name name;
    final Segment segment;
    final String country;
    final List<Issue> issues = new ArrayList<>();
    final List<Event> events = new ArrayList<>();

    /** Rating scores that replace the first one, by the day of the agencies' action. */
    final NavigableMap<LocalDate, Integer> actions = new TreeMap<>();

    IssuerType type;

    /** Notches by which Moody's rates it better than the other two do. */
    int split;

    private final int firstScore;

    Issuer(int number, Names.Name name, Segment segment, String country, int score) {
        this.number = number;
        this.name = name;
        this.segment = segment;
        this.country = country;
        this.firstScore = score;
        this.type = switch (segment) {
            case MUNICIPAL -> IssuerType.MUNICIPAL;
            case TREASURY -> IssuerType.SOVEREIGN;
            default -> IssuerType.CORPORATE;
        };
    }

    String currency() {
        if (segment != Segment.EUROPEAN) {
            return "USD";
        }
        return country.equals("GB") ? "GBP" : "EUR";
    }

    int scoreOn(LocalDate day) {
        var action = actions.floorEntry(day);
        return action == null ? firstScore : action.getValue();
    }

    String nextId() {
        return Names.isin(segment == Segment.EUROPEAN ? "XS" : "US", number, issues.size());
    }
}
