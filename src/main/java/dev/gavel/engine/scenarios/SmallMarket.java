package dev.gavel.engine.scenarios;

import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.rulebook.YamlFields;
import dev.gavel.engine.tabular.TableWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A scenario's facts. They use the columns of the data folder, and go through the same reader. For brevity a bond may also carry
 * its ratings, its price on the pricing date, and its membership; and a row with no subject is about the first bond.
 */
final class SmallMarket {
    static final Map<FileKind, String> LISTS = new EnumMap<>(Map.of(
            FileKind.RATINGS, "ratings",
            FileKind.EVENTS, "events",
            FileKind.PRICES, "prices",
            FileKind.COUNTRIES, "countries",
            FileKind.RATES, "rates",
            FileKind.FX, "fx",
            FileKind.SERIES, "series",
            FileKind.HOLIDAYS, "holidays"));

    private static final String LONG_AGO = "1990-01-01";
    private static final Set<FileKind> ABOUT_BONDS = Set.of(FileKind.RATINGS, FileKind.EVENTS, FileKind.PRICES);

    private final List<Map<String, String>> bonds = new ArrayList<>();
    private final Map<FileKind, List<Map<String, String>>> rows = new EnumMap<>(FileKind.class);

    private SmallMarket() {}

    static SmallMarket read(Map<String, String> usualBond, YamlFields yaml) {
        SmallMarket market = new SmallMarket();
        for (YamlFields own : Stream.concat(Stream.of(yaml.section("bond")), yaml.sections("other_bonds").stream())
                .toList()) {
            Map<String, String> bond = new LinkedHashMap<>(usualBond);
            bond.put("id", market.bonds.isEmpty() ? "BOND" : "BOND-" + (market.bonds.size() + 1));
            bond.putAll(own.texts());
            market.bonds.add(bond);
        }
        LISTS.forEach((kind, key) -> market.rows.put(
                kind,
                yaml.sections(key).stream()
                        .map(row -> market.withSubject(kind, row.texts()))
                        .toList()));
        return market;
    }

    String subject() {
        return Objects.requireNonNull(bonds.get(0).get("id"));
    }

    List<Holiday> holidays() {
        return CleanFile.holidays(files(rows));
    }

    Market build(String index, LocalDate pricing) {
        Map<FileKind, List<Map<String, String>>> all = new EnumMap<>(FileKind.class);
        BiConsumer<FileKind, Map<String, String>> add = (kind, row) ->
                all.computeIfAbsent(kind, key -> new ArrayList<>()).add(row);
        for (Map<String, String> written : bonds) {
            Map<String, String> bond = new LinkedHashMap<>(written);
            String id = Objects.requireNonNull(bond.get("id"));
            for (String agency : Rating.MAJOR_AGENCIES) {
                take(bond, agency)
                        .ifPresent(rating -> add.accept(
                                FileKind.RATINGS,
                                Map.of("date", LONG_AGO, "id", id, "agency", agency, "rating", rating)));
            }
            take(bond, "price")
                    .ifPresent(bid ->
                            add.accept(FileKind.PRICES, Map.of("date", pricing.toString(), "id", id, "bid", bid)));
            String par = take(bond, "index_par").orElse(bond.getOrDefault("amount", ""));
            String left = take(bond, "left").orElse("");
            String awf = take(bond, "awf").orElse("");
            take(bond, "entered")
                    .ifPresent(entered -> add.accept(
                            FileKind.MEMBERS,
                            Map.of(
                                    "index", index, "id", id, "entered", entered, "left", left, "par", par, "awf",
                                    awf)));
            add.accept(FileKind.BONDS, bond);
        }
        rows.forEach((kind, listed) -> listed.forEach(row -> add.accept(kind, row)));
        return CleanFile.market(files(all), PriceWindow.ALL);
    }

    private Map<String, String> withSubject(FileKind kind, Map<String, String> row) {
        if (!ABOUT_BONDS.contains(kind) || Stream.of("id", "issuer", "country").anyMatch(row::containsKey)) {
            return row;
        }
        Map<String, String> named = new LinkedHashMap<>(row);
        named.put("id", subject());
        return named;
    }

    private static Optional<String> take(Map<String, String> bond, String key) {
        return Optional.ofNullable(bond.remove(key)).filter(value -> !value.isEmpty());
    }

    private static List<CleanFile> files(Map<FileKind, List<Map<String, String>>> tables) {
        List<CleanFile> files = new ArrayList<>();
        tables.forEach((kind, table) -> {
            if (!table.isEmpty()) {
                List<String> header = table.stream()
                        .flatMap(row -> row.keySet().stream())
                        .distinct()
                        .sorted()
                        .toList();
                byte[] csv = TableWriter.csvBytes(
                        header,
                        out -> table.forEach(
                                row -> out.row(header.stream().map(row::get).toList())));
                files.add(CleanFile.of(kind, "the scenario's " + kind.code(), csv));
            }
        });
        return files;
    }
}
