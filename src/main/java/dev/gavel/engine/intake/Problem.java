package dev.gavel.engine.intake;

/**
 * A fault at one place in a file.
 *
 * @param column the header as the file has it; empty for the line as a whole
 * @param advice what is wrong and how to fix it, in words that follow the value
 */
public record Problem(String file, long line, String column, String value, String advice) {
    private static final int SHOWN_CHARACTERS = 60;

    /** What is wrong, without the place. */
    public String sentence() {
        return value.isEmpty() ? advice : quote(value) + " " + advice;
    }

    @Override
    public String toString() {
        return file + " line " + line + (column.isEmpty() ? "" : ", column " + shorten(column)) + ": " + sentence();
    }

    static String quote(String value) {
        return "'" + shorten(value) + "'";
    }

    /** Control characters could otherwise drive the terminal that shows the message. */
    static String shorten(String value) {
        String shown = value.length() > SHOWN_CHARACTERS ? value.substring(0, SHOWN_CHARACTERS) + "…" : value;
        return shown.replaceAll("\\p{Cc}", " ");
    }
}
