package dev.gavel.engine.bondindex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A small market and an index on it, which starts after the close of 28 March 2024 unless a test says otherwise. */
final class Scene implements Observer {
    private final List<CleanFile> files = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String definition = "methodology: fixed-income\n";
    private Rulebook rulebook = Rulebook.builtIn();
    private LocalDate from = LocalDate.of(2024, 3, 28);
    private Calculation calculation;

    Scene file(FileKind kind, String... lines) {
        files.add(CleanFile.of(kind, kind.fileName(), (String.join("\n", lines) + "\n").getBytes(UTF_8)));
        return this;
    }

    Scene rows(FileKind kind, String header, String... rows) {
        return file(kind, header, String.join("\n", rows));
    }

    /** Dollar bonds on 30/360. */
    Scene bonds(String... rows) {
        return rows(FileKind.BONDS, "id,issuer,currency,coupon,maturity,amount", rows);
    }

    Scene prices(String... rows) {
        return rows(FileKind.PRICES, "date,id,bid", rows);
    }

    Scene events(String... rows) {
        return rows(FileKind.EVENTS, "id,type,announced,effective,amount,price,detail", rows);
    }

    Scene defined(String yaml) {
        definition += yaml + "\n";
        return this;
    }

    Scene under(Rulebook rules) {
        rulebook = rules;
        return this;
    }

    Scene from(String day) {
        from = LocalDate.parse(day);
        return this;
    }

    Scene through(String day) {
        IndexDefinition index = IndexDefinition.parse("test.yaml", "code: T\nname: Test\n" + definition);
        LevelRequest request = new LevelRequest(rulebook, index, market(), from, LocalDate.parse(day));
        calculation = Levels.calculate(request.observedBy(this));
        return this;
    }

    Market market() {
        return CleanFile.market(files, PriceWindow.ALL);
    }

    Calculation calculation() {
        return calculation;
    }

    double level(Measure measure, String day) {
        return calculation.index().levels().stream()
                .filter(level -> level.date().equals(LocalDate.parse(day)))
                .findFirst()
                .orElseThrow()
                .value(measure);
    }

    double total(String day) {
        return level(Measure.TOTAL_RETURN, day);
    }

    List<String> notes() {
        return notes;
    }

    /** A cell of the line that names a bond or an index. */
    Object cell(String sheetName, String day, String key, String column) {
        Sheet sheet = sheets.stream()
                .filter(each ->
                        each.name().equals(sheetName) && each.date().toString().equals(day))
                .findFirst()
                .orElseThrow();
        return sheet.rows().stream()
                .filter(row -> row.contains(key))
                .findFirst()
                .orElseThrow()
                .get(sheet.columns().indexOf(column));
    }

    double statistic(String day, String column) {
        return ((Number) cell(Sheet.STATISTICS, day, "T", column)).doubleValue();
    }

    @Override
    public boolean wantsSheets(LocalDate day) {
        return true;
    }

    @Override
    public void sheet(Sheet sheet) {
        sheets.add(sheet);
    }

    @Override
    public void note(Note note) {
        notes.add(note.toString());
    }
}
