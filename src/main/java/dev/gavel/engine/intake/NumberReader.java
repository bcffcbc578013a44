package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.Dates;
import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads a number in the unit of its column. */
record NumberReader(Column.Type type, Style style) implements CellReader {
    private static final double LARGEST = 1e18;
    private static final Pattern EXCEL_ROUNDED = Pattern.compile("\\d[.,]\\d{5}E\\+\\d\\d");

    @Override
    public Object read(String text, boolean typed) {
        DecimalMark mark = typed ? DecimalMark.POINT : style.mark();
        if (mark != null) {
            return read(text, mark);
        }
        Object point = read(text, DecimalMark.POINT);
        Object comma = read(text, DecimalMark.COMMA);
        if (point instanceof Fault || comma instanceof Fault) {
            return point instanceof Fault ? comma : point;
        }
        return point.equals(comma)
                ? point
                : new Fault("may have a decimal mark or a thousands separator. Convert the file with --decimal");
    }

    private Object read(String text, DecimalMark mark) {
        BigDecimal plain = Numbers.plain(text, mark);
        if (plain == null && type == Column.Type.PRICE) {
            plain = Numbers.thirtySeconds(text);
        }
        if (plain != null) {
            return checked(scaled(plain));
        }
        Numbers.Quantity quantity = Numbers.quantity(text, mark);
        if (quantity == null) {
            return notANumber(text, mark);
        }
        Object value = inUnit(quantity.value(), quantity.unit());
        return value instanceof BigDecimal
                        && type == Column.Type.AMOUNT
                        && EXCEL_ROUNDED.matcher(text).matches()
                ? new Doubt(value, "looks rounded by Excel to six digits")
                : value;
    }

    private Object inUnit(BigDecimal value, Numbers.Unit unit) {
        boolean inPercent = type == Column.Type.PERCENT || type == Column.Type.PRICE;
        boolean isRatio = inPercent || type == Column.Type.FRACTION;
        var misplaced = new Fault("has a unit that does not suit this column. Give a plain number");
        return switch (unit) {
            case NONE -> checked(scaled(value));
            case PERCENT -> isRatio ? checked(value.movePointLeft(inPercent ? 0 : 2)) : misplaced;
            case BASIS_POINTS -> isRatio ? checked(value.movePointLeft(inPercent ? 2 : 4)) : misplaced;
            case THOUSANDS, MILLIONS, BILLIONS ->
                type == Column.Type.AMOUNT ? checked(value.movePointRight(unit.zeros())) : misplaced;
            case M ->
                type == Column.Type.AMOUNT && style.scale() != null
                        ? checked(scaled(value))
                        : new Fault(
                                "has an M, which is thousands to some and millions to others. Write K or MM, or convert the file with --scale");
        };
    }

    private BigDecimal scaled(BigDecimal value) {
        BigDecimal scale = style.scale();
        return scale == null ? value : value.multiply(scale);
    }

    private Object checked(BigDecimal value) {
        if (Math.abs(value.doubleValue()) >= LARGEST) {
            return new Fault("is too large. Check the digits and the unit");
        } else if (type == Column.Type.AMOUNT && value.signum() < 0) {
            return new Fault("is below zero. Give the amount without a sign");
        } else if (type == Column.Type.WHOLE && (value.signum() < 0 || value.doubleValue() % 1 != 0)) {
            return new Fault("is not a whole number, from 0 up");
        }
        BigDecimal brief = type == Column.Type.AMOUNT && value.scale() > 0 ? value.stripTrailingZeros() : value;
        return brief.scale() < 0 ? brief.setScale(0) : brief;
    }

    private static Fault notANumber(String text, DecimalMark mark) {
        DecimalMark other = mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
        if (Numbers.quantity(text, other) != null) {
            return new Fault(
                    "does not have a decimal " + mark.code() + ", as the other numbers do. Write them all one way");
        }
        return new Fault(
                Dates.parse(text, DateOrder.DMY, false) != null || Dates.month(text, DateOrder.DMY) != null
                        ? "is a date, perhaps one that Excel made of a number. Type the number again"
                        : "is not a number. Write digits, such as 1234.5");
    }
}
