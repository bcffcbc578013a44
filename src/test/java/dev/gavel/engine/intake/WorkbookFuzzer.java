package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;

/** As {@link FileFuzzer}, for a sheet inside an .xlsx file. The same XML serves as its strings and its styles. */
public final class WorkbookFuzzer {
    private WorkbookFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String xml = new String(input, UTF_8);
        FileFuzzer.convert(
                FileKind.RATES,
                WorkbookPartsTest.workbook(xml, "", Map.of("xl/styles.xml", xml, "xl/sharedStrings.xml", xml)));
    }
}
