package dev.gavel.cli;

import static dev.gavel.engine.rulebook.dmn.Tables.fileOf;
import static dev.gavel.engine.rulebook.dmn.Tables.in;
import static dev.gavel.engine.rulebook.dmn.Tables.out;
import static dev.gavel.engine.rulebook.dmn.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.rulebook.dmn.HitPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCheckCommandTest {
    @TempDir
    Path folder;

    private final Terminal gavel = new Terminal();

    @Test
    void theBuiltInRulebookIsClean() {
        assertThat(gavel.run("rules", "check", "--quiet")).as(gavel.out()).isZero();
        assertThat(gavel.out()).endsWith("Errors: 0. Warnings: 0." + System.lineSeparator());
    }

    @Test
    void everyFileUnderTheFolderIsChecked() throws IOException {
        var columns = List.of(in("par", "number"), out("score", "number", ""));
        Files.writeString(
                Files.createDirectories(folder.resolve("a/b")).resolve("overlap.dmn"),
                fileOf(table(HitPolicy.UNIQUE, columns, "<= 5|1", ">= 5|2")).xml());
        Files.writeString(folder.resolve("broken.dmn"), "<definitions>\n<decision>");

        assertThat(gavel.run("rules", "check", folder)).isOne();
        assertThat(gavel.out())
                .contains("error: a/b/overlap.dmn, table \"Verdict\", row 2: Overlap: rows 1 and 2 both match par = 5")
                .contains("error: broken.dmn: It is not well-formed XML at line 2")
                .contains("if this is missing: par");
    }

    @Test
    void aFolderWithoutTablesDoesNotPass() {
        assertThat(gavel.run("rules", "check", folder)).isEqualTo(2);
    }
}
