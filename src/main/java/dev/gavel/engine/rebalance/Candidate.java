package dev.gavel.engine.rebalance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rulebook.Conclusions;
import dev.gavel.engine.rulebook.Criteria;
import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.Facts;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.RuleError;
import dev.gavel.engine.rulebook.Values;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One bond before the rules. Its facts are worked out when a table asks for them. For one thread only. */
final class Candidate implements Facts {
    final Cutoff cutoff;
    final Dossier dossier;
    final Bond bond;
    final Standing standing;
    /** Null for a non-member. */
    final @Nullable Spell spell;

    private final List<Conclusions.Conclusion> conclusions;
    private final Map<String, Object> derived;
    private @Nullable CompositeRating rating;
    private @Nullable Evaluation common;
    private @Nullable Evaluation own;
    private @Nullable Quote quote;

    Candidate(Cutoff cutoff, Dossier dossier, Bond bond, Standing standing) {
        this.cutoff = cutoff;
        this.dossier = dossier;
        this.bond = bond;
        this.standing = standing;
        this.spell = cutoff.membership.spellOf(bond.id());
        this.conclusions = List.of();
        this.derived = Map.of();
    }

    private Candidate(Candidate plain, List<Conclusions.Conclusion> conclusions, Map<String, Object> derived) {
        this.cutoff = plain.cutoff;
        this.dossier = plain.dossier;
        this.bond = plain.bond;
        this.standing = plain.standing;
        this.spell = plain.spell;
        this.conclusions = conclusions;
        this.derived = derived;
    }

    /** The same bond, with what the rules across bonds concluded about it. */
    Candidate given(List<Conclusions.Conclusion> about) {
        if (about.size() <= 1) {
            return about.isEmpty()
                    ? this
                    : new Candidate(this, about, about.get(0).facts());
        }
        Map<String, Object> facts = new HashMap<>();
        about.forEach(conclusion -> facts.putAll(conclusion.facts()));
        return new Candidate(this, about, facts);
    }

    Candidate supposing(Map<String, Object> facts) {
        Map<String, Object> all = new HashMap<>(derived);
        all.putAll(facts);
        return new Candidate(this, conclusions, all);
    }

    @Override
    public @Nullable Object get(String name) {
        Object known = derived.get(name);
        if (known != null) {
            return known;
        }
        BondFact fact = BondFacts.named(name);
        return fact != null ? fact.of(this) : attribute(name);
    }

    /** Every check that fails; or the one reason that stands alone. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(2);
        collect(Methodology.life(common()), common(), findings);
        if (!findings.isEmpty()) {
            return findings;
        }
        for (String check : cutoff.methodology.ownChecks) {
            collect(own().outcome(check), own(), findings);
        }
        for (String check : cutoff.methodology.commonChecks) {
            collect(common().outcome(check), common(), findings);
        }
        for (Conclusions.Conclusion conclusion : conclusions) {
            if (!conclusion.rule().reason().isEmpty()) {
                findings.add(finding(conclusion.rule()));
            }
        }
        return findings;
    }

    Finding finding(Conclusions.Rule rule) {
        return new Finding(rule.reason(), rule.sentence().with(this), rule.clause());
    }

    boolean isLive() {
        return Methodology.life(common()).text(Finding.REASON).equals(Finding.PASS);
    }

    boolean fails(String check) {
        return !own().outcome(check).text(Finding.REASON).equals(Finding.PASS);
    }

    List<Conclusions.Conclusion> conclusions() {
        return conclusions;
    }

    Evaluation common() {
        if (common == null) {
            common = cutoff.methodology.common.about(subject(), this);
        }
        return common;
    }

    Evaluation own() {
        if (own == null) {
            own = cutoff.methodology.own.about(subject(), this);
        }
        return own;
    }

    String subject() {
        return "bond " + bond.id();
    }

    RebalanceDates dates() {
        return cutoff.dates;
    }

    Criteria criteria() {
        return cutoff.methodology.index.criteria();
    }

    /** Null while the amount is unknown. */
    @Nullable
    BigDecimal par() {
        return derived.get("par") instanceof Number par ? new BigDecimal(par.toString()) : standing.par;
    }

    /** Before any twin is added; for a member whose amount is unknown, its index par. */
    BigDecimal ownPar() {
        return standing.par != null ? standing.par : spell != null ? spell.par() : BigDecimal.ZERO;
    }

    int ratingScore() {
        return derived.get("rating_score") instanceof Number score ? score.intValue() : rating().score();
    }

    CompositeRating rating() {
        if (rating == null) {
            Criteria.Ratings wanted = criteria().rating();
            List<Rating> ofBond = dossier.ratingsOn(dates().reference());
            List<Rating> atLevel = wanted.level() == Criteria.Level.BOND
                    ? ofBond
                    : cutoff.market.issuerRatingsOn(bond.issuer(), dates().reference());
            rating = CompositeRating.of(atLevel, ofBond, wanted.agencies(), cutoff.methodology.ratingMethod);
        }
        return rating;
    }

    /** The committee's price, or else the latest usable quote. */
    @Nullable
    Quote quote() {
        if (quote == null) {
            LocalDate day = dates().pricing();
            BigDecimal set = cutoff.rulings.number(bond.id(), Ruling.Kind.SET_PRICE);
            Quote last = dossier.lastQuoted(day);
            boolean faulty = last != null && last.bid() <= 0;
            quote = set != null
                    ? new Quote(day, set.doubleValue(), null)
                    : faulty ? dossier.quoteOn(day, cutoff.payments.inDefault(bond, day)) : last;
        }
        return quote;
    }

    @Nullable
    LocalDate workoutDate() {
        if (standing.extendedTo != null) {
            return standing.extendedTo;
        }
        boolean atCall = cutoff.methodology.own.decisions().contains("Workout")
                && own().outcome("Workout").text("workout").equals("first_call");
        return atCall ? bond.firstCall() : bond.maturity();
    }

    private void collect(Outcome check, Facts facts, List<Finding> findings) {
        for (Outcome.Hit hit : check.hits()) {
            if (!(hit.outputs().get(Finding.REASON) instanceof String reason) || reason.isBlank()) {
                throw new RuleError(
                        "Table \"%s\", row %s, gives no reason for %s. Write \"PASS\" where there is no objection"
                                .formatted(check.decision(), check.rowNumbers(), subject()));
            }
            if (!reason.equals(Finding.PASS)) {
                findings.add(new Finding(reason, hit.sentence().with(facts), hit.clause()));
            }
        }
    }

    /** A column of the user's own, read as the type that the model declares for it. */
    private @Nullable Object attribute(String name) {
        String text = bond.attributes().get(name.toLowerCase(Locale.ROOT));
        if (text == null || text.isEmpty()) {
            return null;
        }
        String type = cutoff.methodology
                .own
                .inputs()
                .getOrDefault(name, cutoff.methodology.common.inputs().getOrDefault(name, ""));
        return Values.parse(text, type)
                .orElseThrow(() -> new BadInput("bonds.csv: %s has \"%s\" in the column %s, where the rules need a %s"
                        .formatted(bond.id(), text, name, type)));
    }
}
