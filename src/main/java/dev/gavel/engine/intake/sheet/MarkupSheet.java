package dev.gavel.engine.intake.sheet;

import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A worksheet of Excel 2003 XML, or a table of a web page; both are often served under the name .xls. */
record MarkupSheet(Text text, int position, String name, Map<String, String> formats) implements Sheet {
    static List<Sheet> all(Text text) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        Map<String, String> formats = new HashMap<>();
        String style = "";
        String worksheet = "";
        int unclosed = 0;
        try (Reader reader = text.open()) {
            var markup = new Markup(reader, text.file().name());
            while (markup.next() && sheets.size() <= Limits.SHEETS) {
                switch (markup.name()) {
                    case "style" -> {
                        style = markup.attribute("ID");
                        formats.put(style, formats.getOrDefault(markup.attribute("Parent"), ""));
                    }
                    case "numberformat" -> formats.put(style, markup.attribute("Format"));
                    case "worksheet" -> worksheet = markup.attribute("Name");
                    case "table" -> {
                        String name = worksheet.isEmpty() ? "Table " + (sheets.size() + 1) : worksheet;
                        sheets.add(new MarkupSheet(text, sheets.size(), name, formats));
                        unclosed += markup.closesItself() ? 0 : 1;
                    }
                    case "/table" -> unclosed--;
                    default -> {}
                }
            }
        }
        if (unclosed > 0 && sheets.size() <= Limits.SHEETS) {
            throw new BadInput(text.file().name() + " stops in the middle of a table. Download or save it again");
        } else if (sheets.isEmpty()) {
            throw new BadInput(
                    text.file().name() + " is a web page or XML with no table in it. Did the download fail?");
        }
        return sheets;
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        try (Reader reader = text.open()) {
            var markup = new Markup(reader, text.file().name());
            int tables = 0;
            while (tables <= position && markup.next()) {
                tables += markup.name().equals("table") ? 1 : 0;
            }
            if (!markup.closesItself()) {
                new Walk(markup, text.file().name(), formats).visit(visitor);
            }
        } catch (IOException e) {
            throw Book.unreadable(text.file(), e);
        }
    }

    /** A row or cell ends where the next begins, since HTML may leave out the closing tags. */
    private static final class Walk {
        private final Markup markup;
        private final String file;
        private final Map<String, String> formats;
        private final LineBuilder builder;
        private final StringBuilder value = new StringBuilder();
        private final Map<Integer, Long> spannedThrough = new HashMap<>();
        private final Map<Integer, String> spanning = new HashMap<>();
        private long row;
        private int column;
        private int span;
        private boolean inCell;
        private String type = "";
        private String rowStyle = "";
        private String style = "";

        Walk(Markup markup, String file, Map<String, String> formats) {
            this.markup = markup;
            this.file = file;
            this.formats = formats;
            this.builder = new LineBuilder(file, false);
        }

        void visit(Predicate<Line> visitor) throws IOException {
            while (markup.next()) {
                if (inCell && value.length() <= Limits.LINE_CHARACTERS) {
                    value.append(markup.textBefore());
                }
                switch (markup.name()) {
                    case "row", "tr", "/table" -> {
                        endCell();
                        fillSpanned();
                        if (!visitor.test(builder.finish(row)) || markup.name().equals("/table")) {
                            return;
                        }
                        row = Math.max(row + 1, markup.whole("Index", 0));
                        rowStyle = markup.attribute("StyleID");
                        column = 0;
                    }
                    case "cell", "td", "th" -> startCell();
                    case "/cell", "/td", "/th" -> endCell();
                    case "data" -> type = markup.attribute("Type");
                    case "br" -> value.append(' ');
                    case "comment", "table", "script", "sup" -> markup.skip();
                    default -> {}
                }
            }
        }

        private void startCell() {
            endCell();
            column = Math.max(column, markup.whole("Index", 0) - 1);
            fillSpanned();
            span = Math.max(markup.whole("MergeAcross", 0) + 1, markup.whole("colspan", 1));
            Limits.checkColumns(file, column + span);
            int rows = markup.whole("rowspan", 1);
            for (int i = 0; rows > 1 && i < span; i++) {
                spannedThrough.put(column + i, row + rows - 1);
            }
            style = markup.attribute("StyleID");
            type = "";
            value.setLength(0);
            inCell = true;
        }

        private void endCell() {
            if (!inCell) {
                return;
            }
            String content = Line.trim(value.toString());
            switch (type) {
                case "Number" ->
                    builder.number(column, content, formats.getOrDefault(style.isEmpty() ? rowStyle : style, ""));
                case "DateTime" -> builder.date(column, content.replaceFirst("T.*", ""));
                default -> builder.text(column, type.isEmpty() ? content.replaceAll("\\s+", " ") : content);
            }
            if (!spannedThrough.isEmpty()) {
                spanning.put(column, content);
            }
            column += span;
            inCell = false;
        }

        /** A cell that spans rows counts in each of them. */
        private void fillSpanned() {
            for (; spannedThrough.getOrDefault(column, -1L) >= row; column++) {
                builder.text(column, spanning.getOrDefault(column, ""));
            }
        }
    }
}
