package dev.gavel.engine.demo;

import java.util.List;

/** A part of the bond market, with what is usual for its borrowers. */
@SuppressWarnings("ImmutableEnumChecker") // Its ranges are records, and its list is unmodifiable.
enum Segment {
    INVESTMENT_GRADE(
            new Range(4, 10),
            new Range(4, 14),
            new Range(350, 3200),
            new Range(5, 30),
            "US US US US US US US US CA GB JP AU"),
    HIGH_YIELD(
            new Range(11, 17), new Range(1, 5), new Range(220, 1600), new Range(5, 10), "US US US US US US CA GB LU"),
    EUROPEAN(new Range(4, 10), new Range(2, 6), new Range(400, 1750), new Range(5, 15), "DE FR NL IT ES GB"),
    EMERGING(
            new Range(6, 15),
            new Range(2, 7),
            new Range(300, 2000),
            new Range(5, 30),
            "BR MX CL ID IN ZA PL TR PE MY SA"),
    MUNICIPAL(new Range(1, 7), new Range(5, 16), new Range(8, 650), new Range(6, 30), "US"),
    TREASURY(new Range(2, 2), new Range(70, 70), new Range(21_000, 74_000), new Range(2, 30), "US");

    record Range(int least, int most) {}

    final Range scores;
    final Range bonds;
    final Range millions;
    final Range years;
    final List<String> countries;

    Segment(Range scores, Range bonds, Range millions, Range years, String countries) {
        this.scores = scores;
        this.bonds = bonds;
        this.millions = millions;
        this.years = years;
        this.countries = List.of(countries.split(" "));
    }
}
