package dev.gavel.engine.levels;

import dev.gavel.engine.rulebook.YamlFields;
import dev.gavel.engine.tabular.Cells;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers in an index definition that must lie in a range. */
public final class Keys {
    private Keys() {}

    /** Null if the key is absent. */
    public static @Nullable Double positive(YamlFields yaml, String key) {
        BigDecimal number = yaml.number(key);
        if (number != null && number.signum() <= 0) {
            yaml.problem(key, "is " + number + ", but must be above zero");
        }
        return number == null ? null : number.doubleValue();
    }

    public static double positive(YamlFields yaml, String key, double fallback) {
        return Objects.requireNonNullElse(positive(yaml, key), fallback);
    }

    /** A required fraction. The limit catches a percentage typed in its place. */
    public static double fraction(YamlFields yaml, String key, int least, int most) {
        yaml.require(key);
        return fraction(yaml, key, least, most, most);
    }

    public static double fraction(YamlFields yaml, String key, int least, int most, double fallback) {
        double number = yaml.number(key, fallback);
        if (number < least || number > most) {
            yaml.problem(
                    key, "is %s, but must be from %d to %d: 0.05 is 5%%".formatted(Cells.number(number), least, most));
        }
        return number;
    }

    public static int whole(YamlFields yaml, String key, int least, int most, int fallback) {
        return Objects.requireNonNullElse(yaml.whole(key, least, most), fallback);
    }
}
