package dev.gavel.engine.intake.sheet;

import java.io.IOException;
import java.util.function.Predicate;

/** A sheet of an .xlsx file, streamed a row at a time. A formula counts as the result that was saved with it. */
record ZippedSheet(ZippedWorkbook workbook, String part, String name, boolean hidden) implements Sheet {
    @Override
    public void scan(Predicate<Line> visitor) {
        workbook.read(part, markup -> {
            LineBuilder builder = workbook.newLines();
            long row = 0;
            int column = -1;
            boolean inRows = false;
            while (markup.next()) {
                switch (markup.name()) {
                    case "sheetdata", "/sheetdata" ->
                        inRows = markup.name().equals("sheetdata") && !markup.closesItself();
                    case "row" -> {
                        row = Math.max(row + 1, markup.whole("r", 0));
                        column = -1;
                    }
                    case "c" -> {
                        column = column(markup.attribute("r"), column + 1);
                        cell(markup, column, builder);
                    }
                    case "/row" -> {
                        if (inRows && !visitor.test(builder.finish(row))) {
                            return;
                        }
                    }
                    default -> {}
                }
            }
            if (inRows) {
                throw workbook.damaged("the sheet " + name + " stops in the middle");
            }
        });
    }

    private void cell(Markup markup, int column, LineBuilder builder) throws IOException {
        String type = markup.attribute("t");
        int style = markup.whole("s", 0);
        String value = "";
        boolean isFormula = false;
        for (boolean open = !markup.closesItself();
                open && markup.next();
                open = !markup.name().equals("/c")) {
            switch (markup.name()) {
                case "/v" -> value = markup.textBefore().toString().strip();
                case "is" -> value = ZippedWorkbook.text(markup);
                case "f" -> isFormula = true;
                default -> {}
            }
        }
        if (value.isEmpty()) {
            if (isFormula && !type.equals("str")) {
                builder.text(column, "#UNCALCULATED!");
            }
            return;
        }
        switch (type) {
            case "", "n" -> builder.number(column, value, workbook.format(style));
            case "s" -> builder.text(column, workbook.string(Markup.wholeNumber(value, -1)));
            case "b" -> builder.text(column, Boolean.toString(value.equals("1") || value.equals("true")));
            case "d" -> builder.date(column, value.replaceFirst("T.*", ""));
            default -> builder.text(column, value);
        }
    }

    /** AB12 is in column 27, from 0. */
    private static int column(String address, int otherwise) {
        int column = 0;
        for (int i = 0;
                i < Math.min(address.length(), 4) && address.charAt(i) >= 'A' && address.charAt(i) <= 'Z';
                i++) {
            column = column * 26 + address.charAt(i) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }
}
