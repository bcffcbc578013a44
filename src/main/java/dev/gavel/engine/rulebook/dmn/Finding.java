package dev.gavel.engine.rulebook.dmn;

/** Something that a check has to say about a place in a rule file. */
public record Finding(Severity severity, Place place, String message) {
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /**
     * A file, a table, a row or a cell.
     *
     * @param table empty for the whole file
     * @param row from 1; 0 is the heading
     * @param column from 1, across conditions, results and notes; 0 is the whole row
     */
    public record Place(String file, String table, int row, int column, String heading) {
        public static Place of(String file) {
            return of(file, "");
        }

        public static Place of(String file, String table) {
            return new Place(file, table, 0, 0, "");
        }

        public Place inRow(int number) {
            return new Place(file, table, number, column, heading);
        }

        public Place inColumn(int number, String name) {
            return new Place(file, table, row, number, name);
        }

        public Finding error(String message) {
            return new Finding(Severity.ERROR, this, message);
        }

        public Finding warning(String message) {
            return new Finding(Severity.WARNING, this, message);
        }

        public Finding note(String message) {
            return new Finding(Severity.NOTE, this, message);
        }

        @Override
        public String toString() {
            return file
                    + (table.isEmpty() ? "" : ", table \"" + table + "\"")
                    + (row == 0 ? "" : ", row " + row)
                    + (column == 0 ? "" : ", column \"" + heading + "\"");
        }
    }

    public boolean blocks() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return place + ": " + message;
    }
}
