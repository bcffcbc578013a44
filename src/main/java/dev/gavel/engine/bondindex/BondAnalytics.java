package dev.gavel.engine.bondindex;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.Accrual;
import dev.gavel.engine.analytics.CashFlows.Risk;
import dev.gavel.engine.analytics.CouponSchedule;
import dev.gavel.engine.analytics.Inflation;
import dev.gavel.engine.analytics.Yields;
import dev.gavel.engine.levels.AgeLimits;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.rebalance.EventPolicy;
import dev.gavel.engine.rebalance.EventPolicy.Effect;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.TableWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** analytics.csv: the accrued interest, yields and risk of every live bond, outside any index. */
public final class BondAnalytics {
    public static final List<String> COLUMNS = List.of(
            "id",
            "accrued",
            "dirty_price",
            "ytm",
            "ytw",
            "macaulay_duration",
            "modified_duration",
            "convexity",
            "ytc",
            "worst_date",
            "price",
            "price_date",
            "index_ratio",
            "nominal_yield",
            "note");

    private final EventPolicy events;
    private final AgeLimits ages;
    private final Market market;
    private final LocalDate day;
    private final Map<String, List<String>> noted = new TreeMap<>();

    public BondAnalytics(Rulebook rulebook, Market market, LocalDate day) {
        events = new EventPolicy(rulebook);
        ages = new AgeLimits(rulebook, market);
        this.market = market;
        this.day = day;
    }

    /** Writes a line for each live bond, and returns how many. */
    public int write(TableWriter table) {
        int lines = 0;
        List<String> problems = new ArrayList<>();
        for (Dossier dossier : market.bonds()) {
            Bond bond = dossier.termsOn(day);
            try {
                if (bond != null && isLive(bond)) {
                    table.row(CouponSchedule.hasDates(bond) ? line(bond, dossier) : undated(bond));
                    lines++;
                }
            } catch (BadInput unusable) {
                problems.addAll(unusable.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return lines;
    }

    /** A sentence for each kind of note in the file. */
    public List<String> warnings() {
        return noted.entrySet().stream()
                .map(note -> note.getKey() + ": " + Portfolio.some(note.getValue(), "bonds"))
                .toList();
    }

    private boolean isLive(Bond bond) {
        return (bond.issueDate() == null || !bond.issueDate().isAfter(day))
                && (bond.maturity() == null || bond.maturity().isAfter(day))
                && !effects(bond).contains(Effect.REDEEM);
    }

    private List<@Nullable Object> line(Bond bond, Dossier dossier) {
        List<Effect> effects = effects(bond);
        List<Effect> uncured = effects.subList(effects.lastIndexOf(Effect.CURE) + 1, effects.size());
        Quote quote = dossier.quoteOn(day, uncured.contains(Effect.DEFAULT));
        double accrued = Accrual.of(bond, market, day).accrued(day);
        Yields yields = quote == null ? Yields.NONE : Yields.of(bond, market, day, quote.bid());
        Risk risk = yields.risk();
        List<String> notes = new ArrayList<>(0);
        Optional.ofNullable(note(quote, dossier, uncured, yields)).ifPresent(notes::add);
        ages.baseRate(bond, day).ifPresent(notes::add);
        ages.cpi(bond, day).ifPresent(notes::add);
        notes.forEach(
                note -> noted.computeIfAbsent(note, text -> new ArrayList<>()).add(bond.id()));
        return Arrays.asList(
                bond.id(),
                accrued,
                quote == null ? null : quote.bid() + accrued,
                yields.toMaturity(),
                yields.toWorst(),
                risk == null ? null : risk.macaulayDuration(),
                risk == null ? null : risk.modifiedDuration(),
                risk == null ? null : risk.convexity(),
                yields.toCall(),
                yields.worstDate(),
                quote == null ? null : quote.bid(),
                quote == null ? null : quote.date(),
                Inflation.indexRatio(bond, market, day),
                yields.nominal(),
                notes.isEmpty() ? null : String.join(". ", notes));
    }

    private List<@Nullable Object> undated(Bond bond) {
        String note = "A perpetual needs a first_call, a first_coupon or an issue_date to have coupon dates";
        noted.computeIfAbsent(note, text -> new ArrayList<>()).add(bond.id());
        List<@Nullable Object> line = new ArrayList<>(Collections.nCopies(COLUMNS.size(), null));
        line.set(0, bond.id());
        line.set(COLUMNS.indexOf("note"), note);
        return line;
    }

    private @Nullable String note(@Nullable Quote quote, Dossier dossier, List<Effect> uncured, Yields yields) {
        if (quote == null) {
            return "No usable price, so no yields";
        } else if (uncured.contains(Effect.DEFAULT) || uncured.contains(Effect.FLAT)) {
            return "Not paying, but measured on its promised coupons";
        } else if (!quote.equals(dossier.lastQuoted(day))) {
            return "A bid of zero or less is disregarded";
        }
        return yields.toWorst() == null ? "No redemption ahead, or no yield that gives the price" : null;
    }

    private List<Effect> effects(Bond bond) {
        List<Effect> effects = new ArrayList<>(0);
        for (Event event : market.eventsOf(bond, day)) {
            if (event.isEffectiveBy(day)) {
                effects.add(events.of(event).effect());
            }
        }
        return effects;
    }
}
