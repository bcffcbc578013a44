package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.Patch;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.rulebook.Guard;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.RulebookFiles;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import dev.gavel.engine.rulebook.dmn.TableSheets;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Changes to a draft's tables. Each names what its author last saw, and is refused if that has changed since. */
@Service
public class TableEdits {
    private final Drafts drafts;

    TableEdits(Drafts drafts) {
        this.drafts = drafts;
    }

    /** What is wrong with a table that has not been saved. */
    public List<Finding> check(long id, String path, Table table) {
        Rulebook rules = drafts.open(id).rules();
        return RulebookCheck.ofTable(rules, RuleFiles.tables(rules, path).with(table), table.name());
    }

    /** A table with errors can be saved, though not submitted. {@code seen} is empty for a new table. */
    public Table save(Actor actor, long id, String path, Table table, String seen) {
        Workspace saved =
                drafts.edit(actor, id, "Edited the table \"%s\" in %s.".formatted(table.name(), path), rules -> {
                    DmnFile file = RuleFiles.tables(rules, path);
                    if (!file.table(table.name()).equals(Optional.of(table))) {
                        requireUnchanged(file, table.name(), seen);
                    }
                    return with(rules, id, file.with(table));
                });
        return RuleFiles.table(saved.rules(), path, table.name());
    }

    /** A table that passes everything, for its author to narrow. */
    public Table add(Actor actor, long id, String path, @Nullable String name) {
        boolean bonds = RulebookCheck.judgesBonds(path);
        Table table = new Table(
                Typed.required("Name", name, Typed.LINE),
                "",
                HitPolicy.FIRST,
                List.of(
                        bonds
                                ? Column.of(Part.CONDITION, "par", "number")
                                : Column.of(Part.CONDITION, "fact", "string"),
                        Column.of(Part.RESULT, bonds ? "reason" : "result", "string"),
                        Column.of(Part.NOTE, "Clause", ""),
                        Column.of(Part.NOTE, "Explanation", "")),
                List.of(List.of("-", "\"PASS\"", "", "")));
        drafts.edit(actor, id, "Added the table \"%s\" to %s.".formatted(table.name(), path), rules -> {
            DmnFile file = RuleFiles.tables(rules, path);
            if (file.names().contains(table.name())) {
                throw new Conflict("Name is taken: %s already has \"%s\".".formatted(path, table.name()));
            }
            return with(rules, id, file.with(table));
        });
        return table;
    }

    public void delete(Actor actor, long id, String path, String name, String seen) {
        drafts.edit(actor, id, "Deleted the table \"%s\" from %s.".formatted(name, path), rules -> {
            DmnFile file = RuleFiles.tables(rules, path);
            requireUnchanged(file, RuleFiles.table(rules, path, name).name(), seen);
            return with(rules, id, file.without(name));
        });
    }

    /**
     * A DMN file replaces or adds the file at the path. A workbook replaces or adds the tables that it has sheets for.
     * {@code seen} is the fingerprint of the file that the author downloaded, or empty for a new file.
     */
    public Workspace upload(Actor actor, long id, String path, String fileName, byte[] bytes, String seen) {
        RuleFiles.requireName(
                path, FileType.TABLES, "a folder and a name that ends in .dmn, as in my-method/eligibility.dmn");
        return drafts.edit(actor, id, "Uploaded %s as %s.".formatted(fileName, path), rules -> {
            String name = fileName.toLowerCase(Locale.ROOT);
            if (name.endsWith(".xlsx")) {
                return with(rules, id, withSheets(rules, path, fileName, bytes));
            }
            if (!name.endsWith(".dmn") && !name.endsWith(".xml")) {
                throw new BadInput(
                        fileName + " is not a .dmn or .xlsx file. DRL comes in through `gavel rules import`.");
            }
            RuleFiles.requireUnchanged(rules, path, seen);
            String xml = RulebookFiles.decode(fileName, bytes);
            Guard.inspect(fileName, xml);
            return rules.with(path, xml);
        });
    }

    /** Puts a file back as the base has it. */
    public void restore(Actor actor, long id, String path, String seen) {
        String original = drafts.open(id).base().files().get(path);
        drafts.edit(actor, id, "Undid the changes to " + path + ".", rules -> {
            RuleFiles.requireUnchanged(rules, path, seen);
            return original == null ? Patch.removing(path).applyTo(rules) : rules.with(path, original);
        });
    }

    /** Days can pass between download and upload, so each sheet says which version of its table it came from. */
    private static DmnFile withSheets(Rulebook rules, String path, String fileName, byte[] bytes) {
        DmnFile file = RuleFiles.tables(rules, path);
        List<TableSheets.Sheet> sheets = TableSheets.read(fileName, bytes).stream()
                .filter(sheet -> !sheet.table().fingerprint().equals(sheet.origin())
                        || file.table(sheet.table().name()).isEmpty())
                .sorted(Comparator.comparing(
                        sheet -> file.table(sheet.table().name()).isPresent()))
                .toList();
        DmnFile changed = file;
        for (TableSheets.Sheet sheet : sheets) {
            Table table = sheet.table();
            if (file.table(table.name())
                    .filter(current -> !current.equals(table))
                    .isPresent()) {
                requireUnchanged(file, table.name(), sheet.origin());
            }
            changed = changed.with(table);
        }
        return changed;
    }

    /** A file whose tables are all back as they were is the base's own again, to the byte. */
    private Rulebook with(Rulebook rules, long id, DmnFile file) {
        String original = drafts.open(id).base().files().get(file.path());
        boolean undone =
                original != null && DmnFile.parse(file.path(), original).decidesAs(file);
        return rules.with(file.path(), undone ? Objects.requireNonNull(original) : file.xml());
    }

    private static void requireUnchanged(DmnFile file, String table, String seen) {
        if (!file.table(table).map(Table::fingerprint).orElse("").equals(seen)) {
            throw new Conflict("The table \"%s\" has changed since you took it, so nothing was saved. ".formatted(table)
                    + "Open it afresh in another tab, and make your change there.");
        }
    }
}
