package dev.gavel.engine.scenarios;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Countries;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rebalance.Explanation;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Writes a real bond down as a scenario, with all that its verdict depends on, and expects the verdict it has now. */
public final class ScenarioWriter {
    private static final Pattern PLAIN = Pattern.compile("(?!null$)[A-Za-z0-9][\\w.+/;-]*( [\\w.+/;-]+)*");

    private final Market market;
    private final RebalanceDates dates;
    private final LocalDate knownOn;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Set<String>> lists = new LinkedHashMap<>();

    private ScenarioWriter(Market market, RebalanceDates dates) {
        this.market = market;
        this.dates = dates;
        this.knownOn = Objects.requireNonNullElse(dates.secondLook(), dates.reference());
    }

    /** The text of a scenario file. The committee's overrides are left out: a scenario tests the rules. */
    public static String of(Rulebook rulebook, IndexDefinition index, Market market, RebalanceDates dates, String id) {
        Rebalance rebalance = Rebalance.of(rulebook, index, market, dates);
        Line line = rebalance
                .explain(id)
                .map(Explanation::line)
                .filter(found -> found.bond() != null)
                .orElseThrow(() -> new BadInput("No bond %s is known by %s".formatted(id, dates.reference())));
        ScenarioWriter writer = new ScenarioWriter(market, dates);
        writer.line(
                "title",
                scalar("%s is %s in %s"
                        .formatted(line.name().isEmpty() ? id : line.name(), line.byRules(), index.code())));
        writer.line("clause", scalar(index.name()));
        writer.line("index", scalar(index.code()));
        writer.line("month", dates.month());
        writer.line("as_of", dates.asOf());
        writer.line(
                "bond", writer.describe(id, line.spell() != null ? line.spell() : lastSpell(market, index, id, dates)));
        rebalance.bondsBearingOn(id).forEach(other -> writer.add("other_bonds", writer.describe(other, null)));
        writer.surroundings();
        writer.lists.forEach((key, rows) ->
                writer.line(key, rows.stream().map(row -> "\n      - " + row).collect(Collectors.joining())));
        writer.line(
                "expect",
                "{action: %s, reasons: %s}"
                        .formatted(
                                line.byRules(),
                                line.reasons().stream()
                                        .filter(reason -> !reason.equals("OVERRIDE"))
                                        .toList()));
        return "scenarios:\n  -" + writer.text.substring(3).replace(": \n", ":\n");
    }

    private static @Nullable Spell lastSpell(Market market, IndexDefinition index, String id, RebalanceDates dates) {
        return market.spells(index.code()).stream()
                .filter(spell -> spell.id().equals(id) && spell.entered().isBefore(dates.rebalance()))
                .max(Comparator.comparing(Spell::entered))
                .orElse(null);
    }

    private String describe(String id, @Nullable Spell spell) {
        Dossier dossier = market.dossier(id);
        Bond first = dossier.termsOn(dates.reference());
        Bond bond = Objects.requireNonNull(first != null ? first : dossier.termsOn(knownOn));
        Bond latest = dossier.termsOn(knownOn);
        if (latest != null && !latest.equals(bond)) {
            add("other_bonds", flow(columns(latest)));
        }
        dossier.ratings().stream()
                .filter(rating -> !rating.shortTerm() && !rating.date().isAfter(dates.pricing()))
                .forEach(rating -> rating("id", id, rating));
        market.issuerRatingsOn(bond.issuer(), dates.reference()).stream()
                .filter(rating -> !rating.shortTerm())
                .forEach(rating -> rating("issuer", bond.issuer(), rating));
        market.eventsOf(bond, dates.pricing()).forEach(this::event);
        Stream.of(dossier.quoteOn(dates.pricing(), false), dossier.lastQuoted(dates.pricing()))
                .filter(Objects::nonNull)
                .forEach(quote -> price(id, quote));
        Map<String, @Nullable Object> columns = columns(bond);
        if (spell != null) {
            columns.putAll(row("entered", spell.entered(), "left", spell.left(), "index_par", spell.par()));
        }
        return flow(columns);
    }

    /** The newest price of any bond sets what counts as stale, so a stand-in carries it. */
    private void surroundings() {
        market.bonds().stream()
                .map(dossier -> dossier.quoteOn(dates.pricing(), false))
                .filter(Objects::nonNull)
                .map(Quote::date)
                .max(Comparator.naturalOrder())
                .ifPresent(newest -> {
                    add(
                            "other_bonds",
                            flow(row(
                                    "id",
                                    "NEWEST-PRICE",
                                    "issuer",
                                    "NEWEST-PRICE",
                                    "currency",
                                    "USD",
                                    "coupon",
                                    0,
                                    "maturity",
                                    dates.reference())));
                    price("NEWEST-PRICE", new Quote(newest, 100, null));
                });
        market.countryChanges()
                .forEach(change -> add(
                        "countries",
                        flow(row(
                                "scheme",
                                change.scheme(),
                                "country",
                                change.country(),
                                "classification",
                                change.classification(),
                                "published",
                                change.published()))));
        market.holidays().stream()
                .filter(holiday -> Math.abs(ChronoUnit.DAYS.between(holiday.date(), dates.rebalance())) < 100)
                .forEach(holiday -> add(
                        "holidays",
                        flow(row("calendar", holiday.calendar(), "date", holiday.date(), "open", holiday.open()))));
        outside("fx", Series.Kind.FX_SPOT, "currency", "spot");
        outside("rates", Series.Kind.RATE, "name", "rate");
    }

    private void outside(String list, Series.Kind kind, String nameColumn, String valueColumn) {
        for (String name : market.seriesNames(kind)) {
            Double value = market.series(kind, name).latest(dates.pricing());
            if (value != null) {
                add(list, flow(row("date", dates.pricing().minusYears(1), nameColumn, name, valueColumn, value)));
            }
        }
    }

    private void rating(String level, String subject, Rating rating) {
        add(
                "ratings",
                flow(row(level, subject, "date", rating.date(), "agency", rating.agency(), "rating", rating.symbol())));
    }

    private void price(String id, Quote quote) {
        add("prices", flow(row("id", id, "date", quote.date(), "bid", quote.bid(), "ask", quote.ask())));
    }

    private void event(Event event) {
        String scope =
                event.scope() == Event.Scope.BOND ? "id" : event.scope().name().toLowerCase(Locale.ROOT);
        add(
                "events",
                flow(row(
                        scope,
                        event.subject(),
                        "type",
                        event.type(),
                        "announced",
                        event.announced(),
                        "effective",
                        event.effective(),
                        "amount",
                        event.amount(),
                        "price",
                        event.price(),
                        "detail",
                        event.detail())));
    }

    private static Map<String, @Nullable Object> columns(Bond bond) {
        Coupon coupon = bond.coupon();
        Countries countries = bond.countries();
        Map<String, @Nullable Object> columns = row(
                "id",
                bond.id(),
                "issuer",
                bond.issuer(),
                "issuer_type",
                bond.issuerType(),
                "sector",
                bond.sector(),
                "currency",
                bond.currency(),
                "country",
                countries.domicile(),
                "country_incorporation",
                countries.incorporation(),
                "country_risk",
                countries.risk(),
                "country_guarantor",
                countries.guarantor(),
                "instrument",
                bond.instrument(),
                "coupon_type",
                coupon.type(),
                "coupon",
                coupon.rate(),
                "frequency",
                coupon.frequency(),
                "day_count",
                coupon.dayCount(),
                "issue_date",
                bond.issueDate(),
                "first_coupon",
                coupon.firstDate(),
                "maturity",
                bond.maturity(),
                "first_call",
                bond.firstCall(),
                "amount",
                bond.amount(),
                "as_of",
                bond.asOf(),
                "known",
                bond.known(),
                "seniority",
                bond.seniority(),
                "offering",
                bond.offering(),
                "features",
                new TreeSet<>(bond.features()),
                "linked_id",
                bond.linkedId());
        if (coupon.floating() != null) {
            columns.putAll(row(
                    "base_rate",
                    coupon.floating().baseRate(),
                    "spread",
                    coupon.floating().spread()));
        }
        new TreeMap<>(bond.attributes()).forEach(columns::putIfAbsent);
        return columns;
    }

    private static Map<String, @Nullable Object> row(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            row.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return row;
    }

    private static String flow(Map<String, @Nullable Object> row) {
        return row.entrySet().stream()
                .filter(cell -> !Cells.text(cell.getValue()).isEmpty())
                .map(cell -> scalar(cell.getKey()) + ": "
                        + scalar(cell.getValue() instanceof String own ? own : Cells.text(cell.getValue())))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** A JSON string is a YAML one too. */
    private static String scalar(String value) {
        return PLAIN.matcher(value).matches() ? value : JsonMapper.shared().writeValueAsString(value);
    }

    private void add(String list, String row) {
        lists.computeIfAbsent(list, key -> new LinkedHashSet<>()).add(row);
    }

    private void line(String key, @Nullable Object value) {
        if (value != null) {
            text.append("    ").append(key).append(": ").append(value).append('\n');
        }
    }
}
