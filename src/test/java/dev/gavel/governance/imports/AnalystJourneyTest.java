package dev.gavel.governance.imports;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.gavel.governance.BrowserTest;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class AnalystJourneyTest extends BrowserTest {
    private static final String VENDOR_FILE = """
            Nordic bond list

            Id;Name;Ticker;Cpn;Maturity;Amt Out;Stand
            #A;<i>Fjord</i> 4%% 2030;#;4,125;15.06.2030;%s;%2$s
            #B;Fjord 5%% 2035;#;5,0;15.06.2035;750;%2$s
            #C;Fjord 6%% 2040;#;6,5;31.06.2040;600;%2$s
            """;

    private final String issuer = unique("FJORD");

    @Autowired
    private Imports imports;

    @Test
    void anAnalystTeachesGavelAVendorsFileAndNextMonthSeesWhatChanged() {
        Page page = signIn(account(Role.ANALYST));
        page.navigate("/imports");
        assertAccessible(page);
        drop(page, "January.csv", vendorFile("500", "31.01.2019"));
        press(page, "Read the files");
        press(page, "Millions");
        assertThat(page.locator(".history")).containsText("Changed how January.csv is read");
        assertThat(page.locator("main")).containsText("No column was found for currency");
        assertAccessible(page);

        link(page, "Correct the mapping").click();
        page.getByLabel("Value of currency for every row").fill("NOK");
        page.getByLabel("Column for as_of").selectOption("Stand");
        assertAccessible(page);
        press(page, "Read it again");
        assertThat(row(page, "31.06.2040").first()).containsText("is not a date");
        page.getByText("Save as a named source").click();
        page.getByLabel("Source name").fill(issuer);
        press(page, "Save the source");
        assertThat(page.locator(".notice")).containsText("Saved as " + issuer);

        page.getByLabel("Reason").fill("The vendor is checking C");
        press(page, "Record the import");
        assertThat(page.locator(".error-summary")).containsText("Some rows are bad");
        assertThat(page.getByLabel("Reason")).hasValue("The vendor is checking C");
        page.getByLabel("Accept the good rows").check();
        press(page, "Record the import");
        assertThat(page.locator("h1")).containsText("Recorded");
        assertThat(page.locator(".history")).containsText("Set aside 1 bad row");

        page.navigate("/imports");
        byte[] february = vendorFile("500000", "28.02.2019").getBytes(UTF_8);
        page.locator("#file").setInputFiles(new FilePayload("February.csv", "text/csv", february));
        press(page, "Read the files");
        press(page, "Read it as " + issuer);
        assertThat(page.locator("details", new Page.LocatorOptions().setHasText("Amounts out of all proportion")))
                .containsText("500,000,000,000");
        assertAccessible(page);
        press(page, "Discard");
        confirm(page);
        assertThat(page.locator(".notice")).containsText("is discarded");

        page.navigate("/bonds");
        page.getByLabel("Search").fill(issuer + " 2030");
        press(page, "Search");
        assertThat(page.locator("tbody tr")).hasCount(1);
        assertThat(page.locator("tbody tr")).containsText("<i>Fjord</i> 4% 2030");
        assertThat(page.locator("tbody tr")).containsText("NOK 500 m");
        assertAccessible(page);
    }

    @Test
    void anAnalystCorrectsAPriceAndMovesAnEventFromABondsHistory() {
        Actor analyst = account(Role.ANALYST);
        imports.load(
                analyst,
                List.of(
                        file("bonds.csv", "id,issuer,currency,coupon,maturity\n#A,#,NOK,4,2030-06-15\n"),
                        file("prices.csv", "date,id,bid\n2019-02-01,#A,99.5\n2019-02-04,#A,99.25\n"),
                        file(
                                "events.csv",
                                "id,type,announced,effective,amount\n#A,tap,2019-02-01,2019-02-08,90000000\n")));
        Page page = signIn(analyst);
        String history = "/bonds/" + issuer + "A";

        page.navigate(history + "?prices=true");
        row(page, "99.25").getByText("Correct").click();
        page.getByLabel("Bid").fill("eighty");
        page.getByLabel("Reason").fill("Challenged with the vendor");
        press(page, "Record the fact");
        assertThat(page.locator(".error-summary")).containsText("eighty");
        assertAccessible(page);
        page.getByLabel("Bid").fill("80");
        press(page, "Record the fact");
        assertThat(page.locator("main")).containsText("Jumps in price");
        press(page, "Record the import");
        assertThat(page.locator("h1")).containsText("Recorded");
        page.getByLabel("Reason").fill("It was another bond");
        press(page, "Withdraw the import");
        confirm(page);
        assertThat(page.locator("h1")).containsText("Withdrawn");
        page.navigate(history + "?prices=true");
        assertThat(row(page, "Challenged with the vendor")).containsText("Withdrawn");
        assertThat(page.locator(".stat").first()).containsText("99.25");
        assertAccessible(page);

        page.navigate(history);
        row(page, "Event: tap").getByText("Correct").click();
        page.getByLabel("Effective", new Page.GetByLabelOptions().setExact(true))
                .fill("2019-02-15");
        page.getByLabel("Reason").fill("Settlement was put off");
        press(page, "Record the fact");
        assertThat(page.locator(".notice")).containsText("Recorded an event (tap)");
        page.navigate(history);
        assertThat(row(page, "Event taken back: tap")).containsText("8 Feb 2019");
        assertThat(row(page, "15 Feb 2019")).containsText("90,000,000");

        page.navigate(history + "?known=2019-03-01");
        assertThat(page.locator("#history")).containsText("No such facts had been recorded");
    }

    private String vendorFile(String amount, String day) {
        return VENDOR_FILE.formatted(amount, day).replace("#", issuer);
    }

    private Upload file(String name, String text) {
        return Upload.of(name, text.replace("#", issuer).getBytes(UTF_8));
    }

    private static void drop(Page page, String name, String text) {
        JSHandle dragged = page.evaluateHandle(
                "([name, text]) => { const dragged = new DataTransfer(); dragged.items.add(new File([text], name)); return dragged; }",
                List.of(name, text));
        page.dispatchEvent(".drop", "drop", Map.of("dataTransfer", dragged));
    }

    private static Locator link(Page page, String name) {
        return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name));
    }

    private static Locator row(Page page, String text) {
        return page.locator("tbody tr", new Page.LocatorOptions().setHasText(text));
    }
}
