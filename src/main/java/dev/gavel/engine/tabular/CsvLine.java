package dev.gavel.engine.tabular;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row in the form of RFC 4180, for those who need lines before they can write them, such as a sort. */
public final class CsvLine {
    private CsvLine() {}

    /** The row with its line feed. */
    public static String of(List<? extends @Nullable Object> cells) {
        var line = new StringBuilder(cells.size() * 12);
        String separator = "";
        for (Object cell : cells) {
            String text = Cells.text(cell);
            append(line.append(separator), cell instanceof Number ? text : Cells.guard(text));
            separator = ",";
        }
        return line.append('\n').toString();
    }

    private static void append(StringBuilder line, String text) {
        if (needsQuotes(text)) {
            line.append('"').append(text.replace("\"", "\"\"")).append('"');
        } else {
            line.append(text);
        }
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // Where Excel splits at semicolons or tabs, a formula could otherwise start in the middle of a cell.
            boolean splitsIntoFormula =
                    (c == ';' || c == '\t') && i + 1 < text.length() && "=+-@".indexOf(text.charAt(i + 1)) >= 0;
            if (c == ',' || c == '"' || c == '\n' || c == '\r' || splitsIntoFormula) {
                return true;
            }
        }
        return false;
    }
}
