package dev.gavel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    private static final String VENDOR =
            "Code,Ticker,Cpn,Mty,Amt Out\nB2,BOLT,4.5,01/02/2034,750\nB1,=ACME,5,03/04/2030,500\n";
    private static final List<String> ANSWERS =
            List.of("--map", "id=Code", "--set", "currency=EUR", "--scale", "amount=1000000", "--date-order", "dmy");

    private final Terminal gavel = new Terminal();

    @TempDir
    Path folder;

    @Test
    void everyOpenPointIsAskedAtOnceAndNothingIsWritten() throws IOException {
        assertThat(convert(VENDOR, List.of())).isEqualTo(2);

        assertThat(gavel.err()).contains("--date-order", "--scale amount=1000000");
        assertThat(folder.toFile().list()).containsExactly("vendor.csv");
    }

    @Test
    void theAnswersGiveTheCleanFile() throws IOException {
        assertThat(convert(VENDOR, ANSWERS)).isZero();

        assertThat(folder.resolve("out/bonds.csv")).hasContent("""
                id,issuer,currency,coupon,maturity,amount
                B1,'=ACME,EUR,5,2030-04-03,500000000
                B2,BOLT,EUR,4.5,2034-02-01,750000000
                """);
    }

    @Test
    void aBadRowStopsTheFileUnlessItIsToBeSkipped() throws IOException {
        String file = VENDOR.replace("4.5", "four");

        assertThat(convert(file, ANSWERS)).isEqualTo(2);
        assertThat(gavel.err()).contains("vendor.csv line 2, column Cpn: 'four' is not a number");
        assertThat(folder.resolve("out")).doesNotExist();

        assertThat(convert(
                        file,
                        Stream.concat(ANSWERS.stream(), Stream.of("--skip-bad-rows"))
                                .toList()))
                .isZero();
        assertThat(folder.resolve("out/bonds.csv")).content().contains("B1").doesNotContain("B2");
    }

    @Test
    void aMisspeltFlagValueIsRefused() throws IOException {
        assertThat(convert(VENDOR, List.of("--set", "curency=EUR", "--date-order", "myd")))
                .isEqualTo(2);

        assertThat(gavel.err()).contains("'curency' is not a column of bonds", "'myd' is not one of dmy");
    }

    @Test
    void ofAZipTheOnlyFileOfTheKindIsRead() throws IOException {
        Path zip = folder.resolve("delivery.zip");
        try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (var file :
                    Map.of("terms.txt", VENDOR, "terms of use.pdf", "%PDF-1.7").entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(UTF_8));
            }
        }

        assertThat(convert(zip, ANSWERS)).isZero();
        assertThat(gavel.err()).contains("only terms.txt was read", "Wrote 2 rows");
    }

    private int convert(String text, List<String> flags) throws IOException {
        return convert(Files.writeString(folder.resolve("vendor.csv"), text), flags);
    }

    private int convert(Path file, List<String> flags) {
        return gavel.run("convert", file, "--as", "bonds", "--out", folder.resolve("out/bonds.csv"), flags);
    }
}
