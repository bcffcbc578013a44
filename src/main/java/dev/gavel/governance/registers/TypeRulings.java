package dev.gavel.governance.registers;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Guide 2.1: a published decision on a type of bond that the rules neither include nor exclude. */
@Component
@Order(3)
class TypeRulings extends BondRegister {
    private static final String ELIGIBLE = "eligible";

    TypeRulings(OnFile onFile) {
        super(onFile);
    }

    @Override
    public String code() {
        return "bond-types";
    }

    @Override
    public String title() {
        return "Rulings on bond types";
    }

    @Override
    public String purpose() {
        return "Decisions on types of bond that the rules do not mention, until the rules are updated. Ineligible bonds"
                + " leave the index and stay out; eligible ones face every other rule as usual.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        List<String> indices = rulebook.indices().stream()
                .filter(IndexDefinition::isBondIndex)
                .map(IndexDefinition::code)
                .toList();
        return List.of(
                Field.choice("index", "Index", indices),
                Field.of(Field.Kind.LINE, "type", "Type of bond"),
                Field.of(Field.Kind.TEXT, "features", "Its features"),
                Field.bonds(),
                Field.choice("ruling", "Ruling", List.of(ELIGIBLE, "ineligible")),
                Field.choice("coupon_type", "Treated as", Coded.codes(CouponType.class))
                        .optional()
                        .hint("For eligible bonds: the coupon type that the rules should see."),
                Field.effective());
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        checkedBonds(answers);
        String index = answers.getOrDefault("index", "");
        if (!ELIGIBLE.equals(answers.get("ruling")) && answers.containsKey("coupon_type")) {
            throw new BadInput("Treated as: leave this empty for bonds that are ineligible.");
        }
        return new Wording(
                answers.get("type") + ": " + answers.get("ruling") + " for " + index, List.of(index), answers);
    }

    @Override
    List<Ruling> rulingsOn(String bond, RegisterEntry entry) {
        if (!entry.get("ruling").equals(ELIGIBLE)) {
            return List.of(ruling(Ruling.Kind.REMOVE, bond, "", entry), ruling(Ruling.Kind.BLOCK, bond, "", entry));
        }
        return entry.get("coupon_type").isEmpty() ? List.of() : reclassify(bond, entry, "coupon_type");
    }
}
