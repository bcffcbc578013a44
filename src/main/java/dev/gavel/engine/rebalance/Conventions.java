package dev.gavel.engine.rebalance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.Map;

/** A methodology's rows of conventions.dmn. */
public final class Conventions {
    static final String FILE = "common/conventions.dmn";

    private final Model model;
    private final String methodology;

    public Conventions(Rulebook rulebook, IndexDefinition index) {
        if (!index.isBondIndex()) {
            throw new BadInput(
                    "%s is a %s index, which has no bonds to rebalance".formatted(index.code(), index.methodology()));
        }
        if (!rulebook.files().containsKey(index.methodology() + "/eligibility.dmn")) {
            throw new BadInput("%s: methodology is \"%s\", but the rulebook has no %2$s/eligibility.dmn"
                    .formatted(index.file(), index.methodology()));
        }
        this.model = rulebook.model(FILE);
        this.methodology = index.methodology();
    }

    public Outcome of(String table) {
        return model.decide(table, Map.of("methodology", methodology));
    }

    Outcome arrears(String subject, String paymentStatus, int worstScore) {
        return model.about(
                        subject,
                        Map.of("methodology", methodology, "payment_status", paymentStatus, "worst_score", worstScore)
                                ::get)
                .outcome("Arrears");
    }
}
