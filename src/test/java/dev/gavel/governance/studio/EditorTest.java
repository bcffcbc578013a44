package dev.gavel.governance.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.dmn.HitPolicy;
import dev.gavel.engine.rulebook.dmn.Table;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditorTest extends StudioTest {
    private static final String PASTE = """
            text => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', text);
              document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
            }""";

    @Test
    void anAuthorBuildsATableByKeyboardAndPaste() {
        long draft = draft();
        Page page = signIn(author);
        page.navigate("/drafts/" + draft + "/rules/file?path=" + LIQUID);
        page.getByText("or add a table").click();
        page.getByLabel("Name", new Page.GetByLabelOptions().setExact(true)).fill("Small banks");
        press(page, "Add the table");
        assertThat(page.locator("#findings")).containsText("Sound");

        press(page, "Add condition");
        page.keyboard().type("sector\n");
        press(page, "Move left");
        page.evaluate(
                PASTE, "Banks, Insurance\t< 800,000,000\t\"AMOUNT\"\tGuide 9\t\"Two\r\nlines\"\r\n\t\tPASS\t\t\r\n");
        assertThat(page.locator("#findings")).containsText("if this is missing: sector or par");
        keys(page, "ArrowRight", "<", "Enter");
        assertThat(page.locator("td.ERROR")).hasText("<");
        assertThat(page.locator("#findings")).containsText("Row 1, par: < cannot be read");
        assertAccessible(page);
        keys(page, "Control+z", "Alt+ArrowDown");
        assertThat(page.locator("#findings")).containsText("Row 2: Unreachable");
        keys(page, "Control+z", "Control+Enter", "Control+Delete", "Control+s");
        assertThat(page.locator("#status")).hasText("Saved");

        Table saved = table(draft, "Small banks");
        assertThat(saved.columns().get(0)).isEqualTo(Table.Column.of(Table.Part.CONDITION, "sector", "string"));
        assertThat(saved.rows())
                .containsExactly(
                        List.of("\"Banks\", \"Insurance\"", "< 800000000", "\"AMOUNT\"", "Guide 9", "Two\nlines"),
                        List.of("-", "-", "\"PASS\"", "", ""));

        tables.save(author, draft, LIQUID, saved.withCell(0, 3, "Guide 10"), saved.fingerprint());
        keys(page, "Control+End", "x", "Enter", "Control+s");
        assertThat(page.locator("#status")).containsText("has changed since you took it");
        assertThat(page.locator("#selected")).hasText("x");
    }

    @Test
    void aTableOfAThousandRowsKeepsOnlyThoseInViewInThePage() {
        long draft = draft();
        List<Table.Column> columns = IntStream.range(0, 20)
                .mapToObj(at -> Table.Column.of(at < 19 ? Table.Part.CONDITION : Table.Part.RESULT, "f" + at, "number"))
                .toList();
        List<List<String>> rows = IntStream.range(0, 1000)
                .mapToObj(row -> Collections.nCopies(20, String.valueOf(row)))
                .toList();
        tables.save(author, draft, "common/countries.dmn", new Table("Long", "", HitPolicy.FIRST, columns, rows), "");
        Page page = signIn(author);
        page.navigate("/drafts/" + draft + "/rules/table?path=common/countries.dmn&name=Long");
        assertThat(page.locator("#selected")).hasText("0");

        keys(page, "Control+End", "ArrowUp", "7", "Enter");
        assertThat(page.locator("#selected")).isInViewport();
        page.locator(".rule-grid").evaluate("grid => grid.scrollTo(0, grid.scrollHeight / 2)");
        page.getByText("510", new Page.GetByTextOptions().setExact(true))
                .and(page.locator("td"))
                .first()
                .click();
        keys(page, "8", "Enter", "Control+s");
        assertThat(page.locator("#status")).hasText("Saved");

        Table saved = RuleFiles.table(drafts.open(draft).rules(), "common/countries.dmn", "Long");
        assertThat(saved)
                .isEqualTo(new Table("Long", "", HitPolicy.FIRST, columns, rows)
                        .withCell(998, 19, "7")
                        .withCell(510, 0, "8"));
        assertThat(page.locator(".rule-grid tbody tr").count()).isLessThan(100);
    }

    @Test
    void anIndexIsCreatedAndEditedByForm() {
        long draft = draft();
        String code = unique("FORM");
        Page page = signIn(author);
        page.navigate("/drafts/" + draft + "/rules/new-index");
        assertAccessible(page);
        page.getByLabel("Code").fill(code);
        page.getByLabel("Countries").fill("NO, SE");
        page.getByLabel("Worst rating").selectOption("BBB-");
        page.getByLabel("corporate").check();
        page.getByLabel("Issuer cap").fill("3");
        press(page, "Save the definition");
        assertThat(page.locator(".error-summary")).containsText("0.03 is 3%");
        page.getByLabel("Issuer cap").fill("0.03");
        press(page, "Save the definition");
        assertThat(page.locator(".notice")).hasText("Saved.");
        page.getByLabel("Countries").fill("NO");
        press(page, "Save the definition");
        assertThat(page.locator("textarea[name=text]")).containsText("countries: [NO]");

        IndexDefinition index = drafts.open(draft).rules().index(code);
        assertThat(index.criteria().keys()).containsExactlyInAnyOrder("countries", "rating", "issuer_types");
        assertThat(index.criteria().rating().worst()).isEqualTo(10);
        assertThat(index.weighting().issuerCap()).isEqualTo(0.03);
    }

    private static void keys(Page page, String... keys) {
        List.of(keys).forEach(page.keyboard()::press);
    }
}
