package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.CountryCodes;
import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Identifier;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How the cells of one column are written. A null order or mark has not been settled: only a cell that reads the same either way
 * is accepted.
 *
 * @param scale the factor for a number that has no unit of its own
 * @param identifier the kind whose check digit an id must pass
 * @param onlyIdentifiers the header promises that kind, so nothing else may stand in the column
 * @param exact the file is Gavel's own: only an empty cell is empty
 */
record Style(
        @Nullable DateOrder order,
        @Nullable DecimalMark mark,
        @Nullable BigDecimal scale,
        CountryCodes countries,
        @Nullable Identifier identifier,
        boolean onlyIdentifiers,
        boolean exact) {
    static final Style CLEAN = new Style(null, DecimalMark.POINT, null, CountryCodes.ISO, null, false, true);
    static final Style TYPED_IN = new Style(null, DecimalMark.POINT, null, CountryCodes.ISO, null, false, false);
}
