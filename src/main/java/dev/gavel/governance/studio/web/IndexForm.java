package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Definition;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.rulebook.Criteria;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An index's definition as a form. Keys that it has no field for are kept.
 *
 * @param values by dotted key
 */
record IndexForm(Map<String, String> values, List<Group> groups) {
    private static final List<String> YES_OR_NO = List.of("true", "false");
    private static final Pattern ITEM = Pattern.compile("\\s*+(?:\"([^\"]*+)\"|([^,\\n]++))");

    enum Control {
        TEXT,
        PROSE,
        CHOICE,
        LIST,
        TICKS
    }

    record Field(String key, String label, Control control, List<String> options, String hint) {}

    record Group(String name, List<Field> fields) {}

    /** A path that the rules do not have gives an empty form. */
    static IndexForm of(Rulebook rules, String path) {
        String yaml = rules.files().get(path);
        Map<String, String> values = yaml == null
                ? Map.of("methodology", "fixed-income", "currency", "USD")
                : Definition.parse(path, yaml).values();
        boolean bonds = yaml == null || IndexDefinition.parse(path, yaml).isBondIndex();
        List<String> methodologies = bonds
                ? rules.files().keySet().stream()
                        .filter(file -> RulebookCheck.judgesBonds(file) && !file.startsWith("common/"))
                        .map(FileType::folderOf)
                        .toList()
                : List.of(values.getOrDefault("methodology", ""));
        return new IndexForm(
                values,
                bonds
                        ? List.of(identity(methodologies), dates(), universe(), selection())
                        : List.of(identity(methodologies)));
    }

    public String value(Field field) {
        return values.getOrDefault(field.key(), "");
    }

    public boolean has(Field field, String option) {
        return items(value(field)).contains(option);
    }

    /** A value that the file spells otherwise, such as Baa3, is offered too, so that saving does not lose it. */
    public List<String> options(Field field) {
        return Stream.concat(field.options().stream(), items(value(field)).stream())
                .distinct()
                .toList();
    }

    /** The definition with what was sent. Only a field that differs is written. */
    String applied(String path, String yaml, Map<String, List<String>> sent) {
        Definition definition = yaml.isEmpty() ? Definition.empty() : Definition.parse(path, yaml);
        Map<String, String> was = definition.values();
        if (yaml.isEmpty()) {
            definition.set(
                    "code",
                    String.join("", sent.getOrDefault("code", List.of())).strip());
        }
        for (Field field :
                groups.stream().flatMap(group -> group.fields().stream()).toList()) {
            String typed = String.join(",", sent.getOrDefault(field.key(), List.of()))
                    .replace("\r\n", "\n")
                    .strip();
            String old = was.getOrDefault(field.key(), "").strip();
            boolean list = field.control() == Control.LIST || field.control() == Control.TICKS;
            if (list ? !Set.copyOf(items(typed)).equals(Set.copyOf(items(old))) : !typed.equals(old)) {
                definition.set(field.key(), typed.isEmpty() ? null : list ? items(typed) : typed);
            }
        }
        return definition.values().equals(was) ? yaml : definition.yaml();
    }

    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        ITEM.matcher(list.equals("[]") ? "" : list)
                .results()
                .forEach(item -> items.add(
                        Objects.requireNonNullElse(item.group(1), item.group(2)).strip()));
        return items;
    }

    private static Group identity(List<String> methodologies) {
        return new Group(
                "The index",
                List.of(
                        text("name", "Name", ""),
                        new Field("objective", "Objective", Control.PROSE, List.of(), "What it measures."),
                        choice("methodology", "Methodology", methodologies, "Whose tables decide."),
                        text("currency", "Currency", ""),
                        text("calendar", "Calendar", "Such as USGS or NYSE."),
                        text("base_level", "Base level", "100 if empty."),
                        new Field(
                                "esg",
                                "ESG disclosure",
                                Control.PROSE,
                                List.of(),
                                "How it takes ESG factors into account, if it does.")));
    }

    private static Group dates() {
        String before = "Business days before the rebalance. The methodology's if empty.";
        return new Group(
                "Rebalancing and weighting",
                List.of(
                        choice(
                                "schedule.frequency",
                                "Frequency",
                                Coded.codes(IndexDefinition.Frequency.class),
                                "Monthly if empty."),
                        text("schedule.reference", "Reference date", before),
                        text("schedule.announcement", "Announcement date", before),
                        choice(
                                "weighting.scheme",
                                "Weighting",
                                Coded.codes(IndexDefinition.Scheme.class),
                                "By market value if empty."),
                        text("weighting.issuer_cap", "Issuer cap", "A fraction: 0.03 is 3%.")));
    }

    private static Group universe() {
        return new Group(
                "Universe",
                List.of(
                        list(
                                "criteria.currencies",
                                "Currencies",
                                "Such as USD, EUR. An empty field restricts nothing."),
                        ticks("criteria.issuer_types", "Issuer types", Coded.codes(IssuerType.class)),
                        ticks("criteria.instruments", "Instruments", Coded.codes(Instrument.class)),
                        ticks("criteria.coupon_types", "Coupon types", Coded.codes(CouponType.class)),
                        ticks("criteria.excluded_features", "Excluded features", Coded.codes(Feature.class)),
                        choice("criteria.markets", "Markets", Coded.codes(Criteria.Markets.class), ""),
                        list("criteria.countries", "Countries", "Such as US, GB."),
                        list("criteria.issuers", "Issuers", "Their keys, with commas between.")));
    }

    private static Group selection() {
        return new Group(
                "Selection",
                List.of(
                        text("criteria.min_par", "Minimum par", "In full, such as 250000000."),
                        text("criteria.min_term", "Minimum term", "P1Y is a year, and P1M1D a month and a day."),
                        text("criteria.max_term", "Maximum term", ""),
                        choice("criteria.rating.best", "Best rating", RatingScale.SYMBOLS, ""),
                        choice("criteria.rating.worst", "Worst rating", RatingScale.SYMBOLS, ""),
                        ticks("criteria.rating.agencies", "Agencies", Rating.MAJOR_AGENCIES),
                        choice(
                                "criteria.rating.level",
                                "Rating of",
                                Coded.codes(Criteria.Level.class),
                                "The bond if empty."),
                        choice(
                                "criteria.rating.unrated",
                                "Unrated bonds allowed",
                                YES_OR_NO,
                                "False if empty and ratings are checked."),
                        choice("criteria.prerefunded", "Prerefunded bonds allowed", YES_OR_NO, "True if empty."),
                        choice(
                                "criteria.defaulted",
                                "Defaulted bonds",
                                Coded.codes(Criteria.Defaulted.class),
                                "Excluded if empty.")));
    }

    private static Field text(String key, String label, String hint) {
        return new Field(key, label, Control.TEXT, List.of(), hint);
    }

    private static Field list(String key, String label, String hint) {
        return new Field(key, label, Control.LIST, List.of(), hint);
    }

    private static Field choice(String key, String label, List<String> options, String hint) {
        return new Field(key, label, Control.CHOICE, options, hint);
    }

    private static Field ticks(String key, String label, List<String> options) {
        return new Field(key, label, Control.TICKS, options, "");
    }
}
