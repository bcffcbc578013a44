package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Coded;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Something that an eligibility table can ask about a bond, or an explanation can mention. */
public final class BondFact {
    /** Stands for "never" in a count of days, months or years, so that no table meets a null. */
    static final int NEVER = 99_999;

    interface Source {
        @Nullable
        Object of(Candidate candidate);
    }

    private final String name;
    private final String type;
    private final String meaning;
    private final List<String> values;
    private final Source source;

    private BondFact(String name, String type, String meaning, List<String> values, Source source) {
        this.name = name;
        this.type = type;
        this.meaning = meaning;
        this.values = values;
        this.source = source;
    }

    static BondFact text(String name, String meaning, Source source) {
        return word(name, meaning, List.of(), source);
    }

    static BondFact word(String name, String meaning, List<String> values, Source source) {
        return new BondFact(name, "string", meaning, values, source);
    }

    static <E extends Enum<E> & Coded> BondFact word(
            String name, String meaning, Class<E> type, Function<Candidate, E> source) {
        Map<E, String> codes = new EnumMap<>(type);
        EnumSet.allOf(type).forEach(value -> codes.put(value, value.code()));
        return word(name, meaning, Coded.codes(type), candidate -> codes.get(source.apply(candidate)));
    }

    static BondFact number(String name, String meaning, Source source) {
        return new BondFact(name, "number", meaning, List.of(), source);
    }

    static BondFact flag(String name, String meaning, Predicate<Candidate> source) {
        return new BondFact(name, "boolean", meaning, List.of(), source::test);
    }

    /** Null where the bond has no such date, so these suit explanations better than cells. */
    static BondFact date(String name, String meaning, Source source) {
        return new BondFact(name, "date", meaning, List.of(), source);
    }

    static long days(@Nullable LocalDate from, @Nullable LocalDate to) {
        return from == null ? -NEVER : to == null ? NEVER : to.toEpochDay() - from.toEpochDay();
    }

    public String name() {
        return name;
    }

    /** A FEEL type: string, number, boolean or date. */
    public String type() {
        return type;
    }

    public String meaning() {
        return meaning;
    }

    /** The words that it can be; empty if any. */
    public List<String> values() {
        return values;
    }

    @Nullable
    Object of(Candidate candidate) {
        return source.of(candidate);
    }
}
