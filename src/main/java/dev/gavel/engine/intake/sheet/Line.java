package dev.gavel.engine.intake.sheet;

import java.util.List;
import java.util.Set;

/**
 * One row of a sheet. A workbook's dates are spelled as ISO dates, and its numbers with a decimal point.
 *
 * @param number where a person finds it, from 1
 * @param cells without surrounding space
 * @param typed the cells that a workbook holds as numbers or dates, and that so need no guessing
 */
public record Line(long number, List<String> cells, Set<Integer> typed) {
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public boolean isTyped(int index) {
        return !typed.isEmpty() && typed.contains(index);
    }

    public boolean isBlank() {
        return width() == 0;
    }

    /** Up to the last cell that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Also drops the no-break spaces, zero-width marks and control characters that come with pasted text. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
