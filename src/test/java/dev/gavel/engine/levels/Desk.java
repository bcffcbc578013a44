package dev.gavel.engine.levels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.MarketBuilder;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A market made up line by line, and what an index reports when it is calculated on it. */
public final class Desk implements Observer {
    private final MarketBuilder market = Market.builder(PriceWindow.ALL);
    private final Map<String, String> decisions = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<LocalDate, Sheet> sheets = new HashMap<>();
    private Rulebook rulebook = Rulebook.builtIn();

    /** Values for consecutive NYSE business days; NaN leaves a day out. */
    public Desk daily(Series.Kind kind, String name, String first, double... values) {
        LocalDate day = LocalDate.parse(first);
        for (double value : values) {
            if (!Double.isNaN(value)) {
                market.value(kind, name, day, value);
            }
            day = BusinessCalendar.of("NYSE", List.of()).shift(day, 1);
        }
        return this;
    }

    public Desk holiday(String day) {
        market.holiday(new Holiday("NYSE", LocalDate.parse(day), false));
        return this;
    }

    public Desk decide(String file, String text) {
        decisions.put(file, text);
        return this;
    }

    public Desk define(String code, String yaml) {
        rulebook = rulebook.with(Rulebook.pathOf(code), "code: " + code + "\n" + yaml);
        return this;
    }

    /** Changes one cell of a built-in table. */
    public Desk amend(String file, String cell, String to) {
        String text = rulebook.files().get(file);
        assertThat(text).contains("<text>" + cell + "</text>");
        rulebook = rulebook.with(file, text.replace("<text>" + cell + "</text>", "<text>" + to + "</text>"));
        return this;
    }

    public LevelRequest request(String yaml, String from, String to) {
        notes.clear();
        return new LevelRequest(
                rulebook,
                IndexDefinition.parse("TEST.yaml", "code: TEST\n" + yaml),
                market.build(),
                LocalDate.parse(from),
                LocalDate.parse(to),
                this,
                name -> Optional.ofNullable(decisions.get(name)));
    }

    public double[] levels(Measure measure, String yaml, String from, String to) {
        return Levels.calculate(request(yaml, from, to)).index().levels().stream()
                .mapToDouble(level -> level.value(measure))
                .toArray();
    }

    public double last(Measure measure, String yaml, String from, String to) {
        return Levels.calculate(request(yaml, from, to)).index().last().value(measure);
    }

    public List<String> notes() {
        return notes;
    }

    /** One column of a day's constituents. */
    public List<Object> column(String day, String name) {
        Sheet sheet = sheets.get(LocalDate.parse(day));
        return sheet.rows().stream()
                .map(row -> row.get(sheet.columns().indexOf(name)))
                .toList();
    }

    @Override
    public boolean wantsSheets(LocalDate day) {
        return true;
    }

    @Override
    public void sheet(Sheet sheet) {
        sheets.put(sheet.date(), sheet);
    }

    @Override
    public void note(Note note) {
        notes.add(note.toString());
    }
}
