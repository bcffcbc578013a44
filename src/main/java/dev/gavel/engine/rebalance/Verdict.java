package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is to be done with one bond: by the table "Action", and then by any override. */
final class Verdict {
    private enum Treatment implements Coded {
        ADD,
        EXCLUDE,
        STAY,
        FREEZE,
        DELETE
    }

    private static final String OVERRIDE = "OVERRIDE";

    private final Candidate candidate;
    private final List<Finding> findings;
    private final Evaluation decision;
    private final Outcome outcome;
    private final Treatment treatment;

    Verdict(Candidate candidate, List<Finding> found) {
        this.candidate = candidate;
        this.findings = new ArrayList<>(found);
        Methodology rules = candidate.cutoff.methodology;
        int worst = 0;
        for (Finding finding : found) {
            worst = Math.max(worst, rules.severity(finding.reason()));
        }
        Integer severity = worst;
        decision = rules.actions.about(
                candidate.subject(), name -> name.equals("severity") ? severity : candidate.get(name));
        outcome = decision.outcome("Action");
        treatment = outcome.choice("action", Treatment.class);
        String added = outcome.text("added_reason");
        if (!added.isEmpty()) {
            findings.add(new Finding(added, outcome.sentence(decision), outcome.clause()));
        }
    }

    /** Nothing is known of it but its spell. A gap in the data never deletes a member, but the committee may. */
    static Line absent(Spell spell, Cutoff cutoff) {
        List<Finding> findings = new ArrayList<>();
        findings.add(new Finding(
                "MISSING_DATA",
                "It is a member, but bonds.csv does not describe it as of " + cutoff.dates.reference(),
                ""));
        boolean held = overridden(true, spell, cutoff.rulings.about(spell.id()), findings);
        return new Line(
                spell.id(),
                null,
                "",
                held ? Action.KEEP : Action.DELETE,
                Action.KEEP,
                Finding.reasons(findings),
                Finding.explain(findings),
                "",
                spell,
                held ? spell.par() : null,
                null);
    }

    Evaluation decision() {
        return decision;
    }

    /** Its weight is still to come. */
    Line line(Valuation valuation) {
        Spell spell = candidate.spell;
        boolean heldByRules = treatment != Treatment.EXCLUDE && treatment != Treatment.DELETE;
        BigDecimal parByRules = par();
        List<Finding> all = new ArrayList<>(findings);
        Rulings rulings = candidate.cutoff.rulings;
        boolean held = overridden(heldByRules, spell, rulings.about(candidate.bond.id()), all);
        BigDecimal par =
                Objects.requireNonNullElse(rulings.number(candidate.bond.id(), Ruling.Kind.SET_PAR), parByRules);
        Action action = action(held, par);
        int score = candidate.ratingScore();
        return new Line(
                candidate.bond.id(),
                candidate.bond,
                candidate.standing.issuer,
                action,
                action(heldByRules, parByRules),
                Finding.reasons(all),
                Finding.explain(all.isEmpty() ? List.of(unopposed(action, par)) : all),
                score == RatingScale.UNRATED ? "" : RatingScale.symbol(score),
                spell,
                held ? par : null,
                held ? valuation.of(candidate, par, treatment == Treatment.FREEZE) : null);
    }

    private BigDecimal par() {
        BigDecimal outstanding =
                Objects.requireNonNullElse(candidate.par(), candidate.ownPar()).max(BigDecimal.ZERO);
        return treatment == Treatment.FREEZE && candidate.spell != null
                ? outstanding.min(candidate.spell.par())
                : outstanding;
    }

    private Action action(boolean held, BigDecimal par) {
        Spell spell = candidate.spell;
        if (spell == null) {
            return held ? Action.ADD : Action.EXCLUDE;
        }
        return !held ? Action.DELETE : par.compareTo(spell.par()) == 0 ? Action.KEEP : Action.CHANGE;
    }

    private Finding unopposed(Action action, BigDecimal par) {
        String change = action == Action.CHANGE && candidate.spell != null
                ? "Par changes from %s to %s. ".formatted(Values.inWords(candidate.spell.par()), Values.inWords(par))
                : "";
        return new Finding("", change + outcome.sentence(decision), outcome.clause());
    }

    private static boolean overridden(
            boolean heldByRules, @Nullable Spell spell, List<Ruling> rulings, List<Finding> findings) {
        boolean held = heldByRules;
        for (Ruling ruling : rulings) {
            String order = switch (ruling.kind()) {
                case KEEP -> spell == null ? "" : "keeps it";
                case REMOVE, REMOVE_NOW -> "keeps it out";
                case BLOCK -> spell == null ? "blocks its addition" : "";
                case SET_PAR -> "sets its par to " + ruling.value();
                case SET_PRICE -> "sets its price to " + ruling.value();
                case RECLASSIFY_BOND -> "classifies it as " + ruling.value();
                case RECLASSIFY_COUNTRY, MOVE_REBALANCE -> "";
            };
            if (!order.isEmpty()) {
                findings.add(new Finding(OVERRIDE, "The committee " + order, ruling.reference()));
                held = switch (ruling.kind()) {
                    case KEEP -> true;
                    case REMOVE, REMOVE_NOW, BLOCK -> false;
                    default -> held;
                };
            }
        }
        return held;
    }
}
