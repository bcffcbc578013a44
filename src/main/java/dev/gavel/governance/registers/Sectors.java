package dev.gavel.governance.registers;

import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Guide 3.4: places bonds in the sector tree, which is a table in the rulebook. */
@Component
@Order(4)
public class Sectors extends BondRegister {
    static final String FILE = "common/classification.dmn";

    Sectors(OnFile onFile) {
        super(onFile);
    }

    /** A leaf of the tree, with the levels above it. */
    public record Branch(String group, String economicSector, String marketSector, String subSector) {}

    public static List<Branch> tree(Rulebook rulebook) {
        return Choices.of(rulebook, FILE, "Sector").stream()
                .map(leaf -> branch(rulebook, leaf))
                .toList();
    }

    @Override
    public String code() {
        return "sectors";
    }

    @Override
    public String title() {
        return "Sectors";
    }

    @Override
    public String purpose() {
        return "Where bonds sit in the sector tree. A carried entry replaces the bond's imported sector with the market"
                + " sector, which the rules and the statistics then use.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        return List.of(
                Field.bonds(),
                Field.choice("sub_sector", "Sub-sector", Choices.of(rulebook, FILE, "Sector")),
                Field.of(Field.Kind.DERIVED, "sector", "Market sector"),
                Field.of(Field.Kind.DERIVED, "economic_sector", "Economic sector"),
                Field.effective());
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        Branch branch = branch(rulebook, answers.getOrDefault("sub_sector", ""));
        answers.put("sector", branch.marketSector());
        answers.put("economic_sector", branch.economicSector());
        return new Wording("Classified under " + branch.subSector() + ": " + checkedBonds(answers), List.of(), answers);
    }

    @Override
    List<Ruling> rulingsOn(String bond, RegisterEntry entry) {
        return reclassify(bond, entry, "sector");
    }

    private static Branch branch(Rulebook rulebook, String leaf) {
        Outcome place = rulebook.model(FILE).decide("Sector", Map.of("sub_sector", leaf));
        return new Branch(place.text("group"), place.text("economic_sector"), place.text("market_sector"), leaf);
    }
}
