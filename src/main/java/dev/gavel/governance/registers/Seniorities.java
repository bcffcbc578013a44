package dev.gavel.governance.registers;

import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.committee.Problems;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Guide 3.5: gives bonds a seniority tier, and puts their terms to the hybrid test. */
@Component
@Order(5)
class Seniorities extends BondRegister {
    private static final int LONGER_THAN_A_YEAR = 366;

    Seniorities(OnFile onFile) {
        super(onFile);
    }

    @Override
    public String code() {
        return "seniority";
    }

    @Override
    public String title() {
        return "Seniority tiers";
    }

    @Override
    public String purpose() {
        return "Each bond's tier, from its offering circular, and the result of the hybrid test. A carried entry"
                + " replaces the bond's imported seniority.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        return List.of(
                Field.bonds(),
                Field.choice("tier", "Tier", Choices.of(rulebook, Sectors.FILE, "Tier")),
                Field.choice("deferrable", "Deferrable coupons", List.of("no", "yes")),
                Field.of(Field.Kind.DATE, "issued", "Issued"),
                Field.of(Field.Kind.DATE, "first_call", "First call").optional().hint("Empty if it cannot be called."),
                Field.of(Field.Kind.DATE, "maturity", "Maturity").optional().hint("Empty for a perpetual."),
                Field.of(Field.Kind.DERIVED, "seniority", "Seniority"),
                Field.of(Field.Kind.DERIVED, "seniority_level_2", "Level 2"),
                Field.of(Field.Kind.DERIVED, "seniority_level_3", "Level 3"),
                Field.of(Field.Kind.DERIVED, "hybrid_test", "Hybrid test"),
                Field.effective());
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        String bonds = checkedBonds(answers);
        Map<String, Object> facts = facts(answers);
        Model rules = rulebook.model(Sectors.FILE);
        Outcome hybrid = rules.decide("Hybrid", facts);
        Outcome tier = rules.decide("Tier", facts);
        answers.put("seniority", rules.decide("Rank", facts).text("seniority"));
        answers.put("seniority_level_2", tier.text("level_two"));
        answers.put("seniority_level_3", tier.text("level_three"));
        answers.put(
                "hybrid_test", (hybrid.flag("hybrid") ? "Hybrid. " : "Not a hybrid. ") + hybrid.sentence(facts::get));
        return new Wording("Ranked as " + answers.get("tier") + ": " + bonds, List.of(), answers);
    }

    @Override
    List<Ruling> rulingsOn(String bond, RegisterEntry entry) {
        return reclassify(bond, entry, "seniority");
    }

    private static Map<String, Object> facts(SortedMap<String, String> answers) {
        LocalDate issued = LocalDate.parse(answers.getOrDefault("issued", ""));
        // With no maturity or no call, the period never ends.
        LocalDate maturity = LocalDate.parse(answers.getOrDefault("maturity", "9999-12-31"));
        LocalDate firstCall = LocalDate.parse(answers.getOrDefault("first_call", maturity.toString()));
        Problems problems = new Problems();
        problems.addIf(!maturity.isAfter(issued), "Maturity: it must be after the issue date.");
        problems.addIf(
                answers.containsKey("first_call") && (firstCall.isBefore(issued) || firstCall.isAfter(maturity)),
                "First call: it must be between the issue date and the maturity.");
        problems.addIf(
                "yes".equals(answers.get("deferrable"))
                        && !answers.containsKey("maturity")
                        && !answers.containsKey("first_call"),
                "First call: give the date, since the hybrid test needs it for a perpetual.");
        problems.raise();
        return Map.of(
                "tier", answers.getOrDefault("tier", ""),
                "deferrable", "yes".equals(answers.get("deferrable")),
                "perpetual", !answers.containsKey("maturity"),
                "non_call_years", years(issued, firstCall),
                "years_at_issue", years(issued, maturity));
    }

    /** Whole on each anniversary, and on no other day, so that a day either side of a limit falls on that side. */
    private static BigDecimal years(LocalDate from, LocalDate to) {
        long whole = ChronoUnit.YEARS.between(from, to);
        long days = ChronoUnit.DAYS.between(from.plusYears(whole), to);
        return BigDecimal.valueOf(days)
                .divide(BigDecimal.valueOf(LONGER_THAN_A_YEAR), 3, RoundingMode.DOWN)
                .add(BigDecimal.valueOf(whole));
    }
}
