package dev.gavel.governance.imports;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.intake.MarketFacts;
import dev.gavel.engine.intake.spelling.Ratings;
import dev.gavel.engine.market.PriceKind;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.tabular.Cells;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import tools.jackson.core.io.JsonStringEncoder;

/** Turns the rows of a clean file into facts, keyed as the market keys them. */
final class CleanRows {
    private final int file;
    private final FileKind kind;
    private final BiConsumer<String, Fact> facts;

    /** The row's filled columns that are not yet part of its fact. */
    private Map<String, String> rest = Map.of();

    /** @param facts takes each fact with its kind */
    CleanRows(int file, FileKind kind, BiConsumer<String, Fact> facts) {
        this.file = file;
        this.kind = kind;
        this.facts = facts;
    }

    void read(Path clean) throws IOException {
        Map<List<?>, Map<String, String>> events = new LinkedHashMap<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(clean)) {
            Iterator<CsvRecord> lines = reader.iterator();
            List<String> header = lines.next().getFields();
            while (lines.hasNext()) {
                rest = filled(header, lines.next());
                if (kind == FileKind.EVENTS) {
                    events.merge(eventKey(rest), rest, CleanRows::together);
                } else {
                    convert();
                }
            }
        }
        for (Map<String, String> event : events.values()) {
            rest = event;
            convert();
        }
    }

    private void convert() {
        switch (kind) {
            case BONDS -> bond();
            case RATINGS -> {
                String rating = take("rating");
                add(subject(), take("date"), scale(take("agency"), rating, take("term")), rating);
            }
            case EVENTS -> {
                String reference = take("ref");
                String what = reference.isEmpty() ? take("type") : Fact.REFERENCE + reference;
                add(subject(), Fact.firstDay(take("effective")).toString(), what, take("amount"));
            }
            case PRICES -> {
                String how = take("kind");
                add(take("id"), take("date"), how.isEmpty() ? PriceKind.EVALUATED.code() : how, take("bid"));
            }
            case MEMBERS -> add(take("id"), take("entered"), take("index"), take("par"));
            case COUNTRIES -> add(subject(), take("published"), take("scheme"), take("classification"));
            case RATES -> add(take("name"), take("date"), "", take("rate"));
            case FX -> add(take("currency"), take("date"), "", take("spot"));
            case HOLIDAYS ->
                add(take("calendar"), take("date"), "", take("open").equals("true") ? "open" : "closed");
            case SERIES -> add(take("name"), take("date"), "", take("level"));
            case FUTURES -> add(take("commodity", "contract"), take("date"), "", take("price"));
            case COMMODITIES -> add(take("commodity"), take("date"), "", take("production"));
            case OPTION_PRICES ->
                add(take("underlying", "type", "expiry", "strike"), take("date"), "", take("end_of_day"));
            default -> throw new IllegalArgumentException(kind + " holds no facts of the market");
        }
    }

    /** A snapshot's price and ratings are facts of their own. */
    private void bond() {
        String id = take("id");
        String asOf = take("as_of");
        LocalDate day = asOf.isEmpty() ? MarketFacts.UNDATED : LocalDate.parse(asOf);
        String price = take("price");
        if (!price.isEmpty()) {
            facts.accept(Fact.PRICES, new Fact(file, id, day, PriceKind.EVALUATED.code(), price, ""));
        }
        for (String agency : Rating.MAJOR_AGENCIES) {
            String rating = take(agency);
            if (!rating.isEmpty()) {
                facts.accept(Fact.RATINGS, new Fact(file, id, day, scale(agency, rating, ""), rating, ""));
            }
        }
        add(id, asOf, "", take("amount"));
    }

    private void add(String subject, String day, String qualifier, String value) {
        LocalDate date = day.isEmpty() ? null : LocalDate.parse(day);
        facts.accept(kind.code(), new Fact(file, subject, date, qualifier, value, json(rest)));
    }

    private String subject() {
        if (rest.containsKey("id")) {
            return take("id");
        }
        return rest.containsKey("issuer") ? Fact.ISSUER + take("issuer") : Fact.COUNTRY + take("country");
    }

    private String take(String column) {
        return Objects.requireNonNullElse(rest.remove(column), "");
    }

    private String take(String... columns) {
        var words = new StringJoiner(" ");
        Arrays.stream(columns).forEach(column -> words.add(take(column)));
        return words.toString();
    }

    static List<?> eventKey(Map<String, String> event) {
        List<String> columns = event.containsKey("ref")
                ? List.of("id", "issuer", "country", "ref")
                : List.of("id", "issuer", "country", "type", "effective");
        return columns.stream().map(column -> event.getOrDefault(column, "")).toList();
    }

    /** Events that share a key, such as two taps on one day, are replaced together, so they make one fact. */
    private static Map<String, String> together(Map<String, String> first, Map<String, String> second) {
        second.forEach((column, value) ->
                first.merge(column, value, (a, b) -> a.equals(b) && !column.equals("amount") ? a : a + " and " + b));
        return first;
    }

    private static String scale(String agency, String rating, String term) {
        return term.equals("short") || Ratings.isShortTerm(rating) ? agency + " short-term" : agency;
    }

    private static Map<String, String> filled(List<String> header, CsvRecord line) {
        Map<String, String> cells = new LinkedHashMap<>(2 * header.size());
        for (int i = 0; i < header.size(); i++) {
            if (!line.getField(i).isEmpty()) {
                cells.put(header.get(i), Cells.unguard(line.getField(i)).replace('\0', ' '));
            }
        }
        return cells;
    }

    private static String json(Map<String, String> columns) {
        if (columns.isEmpty()) {
            return "";
        }
        var json = new StringBuilder(32 * columns.size());
        columns.forEach((column, value) -> {
            JsonStringEncoder.getInstance().quoteAsString(column, json.append(json.isEmpty() ? "{\"" : "\",\""));
            JsonStringEncoder.getInstance().quoteAsString(value, json.append("\":\""));
        });
        return json.append("\"}").toString();
    }
}
