package dev.gavel.governance.registers;

import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Guide 2.1: the published list of bonds that are classed as retail or as private placements. */
@Component
@Order(2)
class Exclusions extends BondRegister {
    private static final String NEITHER = "neither";

    Exclusions(OnFile onFile) {
        super(onFile);
    }

    @Override
    public String code() {
        return "exclusions";
    }

    @Override
    public String title() {
        return "Exclusion list";
    }

    @Override
    public String purpose() {
        return "Bonds that the committee classes as retail or as private placements. A carried entry replaces the bond's"
                + " offering, so that every index whose rules exclude that offering leaves it out.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        return List.of(
                Field.bonds(),
                Field.choice("offering", "Classed as", List.of("retail", "private", NEITHER))
                        .hint("Neither takes the bonds off the list."),
                Field.effective());
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        String offering = answers.getOrDefault("offering", "");
        String bonds = checkedBonds(answers);
        return new Wording(
                offering.equals(NEITHER)
                        ? "Taken off the exclusion list: " + bonds
                        : "Classed as " + offering + ": " + bonds,
                List.of(),
                answers);
    }

    @Override
    List<Ruling> rulingsOn(String bond, RegisterEntry entry) {
        return entry.get("offering").equals(NEITHER) ? List.of() : reclassify(bond, entry, "offering");
    }
}
