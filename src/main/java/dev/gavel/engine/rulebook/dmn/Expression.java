package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.rulebook.dmn.Finding.Place;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.ArrayList;
import java.util.List;

/** A piece of FEEL, and where it stands. */
public record Expression(Place place, Use use, String text) {
    public enum Use {
        HEADING,
        ALLOWED,
        CONDITION,
        RESULT
    }

    /** Everything in a table that is FEEL: all but its notes. */
    public static List<Expression> in(String file, Table table) {
        List<Expression> all = new ArrayList<>();
        for (int at = 0; at < table.columns().size(); at++) {
            Column column = table.columns().get(at);
            if (column.part() == Part.NOTE) {
                continue;
            }
            Place head = Place.of(file, table.name()).inColumn(at + 1, column.name());
            boolean condition = column.part() == Part.CONDITION;
            if (condition) {
                all.add(new Expression(head, Use.HEADING, column.name()));
            }
            if (!column.allowed().isEmpty()) {
                all.add(new Expression(head, Use.ALLOWED, column.allowed()));
            }
            if (!column.fallback().isEmpty()) {
                all.add(new Expression(head, Use.RESULT, column.fallback()));
            }
            for (int row = 0; row < table.rows().size(); row++) {
                String cell = table.rows().get(row).get(at);
                all.add(new Expression(head.inRow(row + 1), condition ? Use.CONDITION : Use.RESULT, cell));
            }
        }
        return all;
    }

    public static List<Expression> in(String file, DmnFile.Node decision) {
        return decision.table() == null
                ? List.of(new Expression(Place.of(file, decision.name()), Use.RESULT, decision.expression()))
                : in(file, decision.table());
    }
}
