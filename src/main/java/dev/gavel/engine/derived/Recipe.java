package dev.gavel.engine.derived;

import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.YamlFields;
import java.util.List;

/** The {@code derived} section of a definition. */
sealed interface Recipe permits Blend, RiskControl, Decrement, Conversion {
    enum Type implements Coded {
        LEVERAGED,
        WEIGHTED,
        FACTOR,
        RISK_CONTROL,
        DECREMENT,
        CURRENCY,
        HEDGED
    }

    static Recipe read(YamlFields yaml) {
        yaml.require("type");
        return switch (yaml.choice("type", Type.class, Type.LEVERAGED)) {
            case LEVERAGED -> Blend.leveraged(yaml);
            case WEIGHTED -> Blend.weighted(yaml);
            case FACTOR -> Blend.factor(yaml);
            case RISK_CONTROL -> RiskControl.read(yaml);
            case DECREMENT -> new Decrement(Reference.read(yaml, "underlying"), Keys.fraction(yaml, "fee", 0, 1));
            case CURRENCY -> Conversion.read(yaml, 0);
            case HEDGED -> Conversion.read(yaml, Keys.fraction(yaml, "hedge_ratio", 0, 2, 1));
        };
    }

    List<Reference> references();

    Overlay start(Underlyings underlyings);
}
