package dev.gavel.engine.rulebook.dmn;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;

/** Finds a workbook's merged cells, which fastexcel shows as one cell with a value and others that are empty. */
final class MergedCells {
    private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w++:)?Relationship\\s[^<>]*+>");
    private static final Pattern MERGE = Pattern.compile("<(?:\\w++:)?mergeCell\\s[^<>]*+>");

    private MergedCells() {}

    static List<CellRangeAddress> in(byte[] workbook, Sheet sheet) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            String part = RELATIONSHIP
                    .matcher(text(zip, "workbook.xml.rels"))
                    .results()
                    .map(MatchResult::group)
                    .filter(tag -> attribute(tag, "Id").equals(sheet.getId()))
                    .map(tag -> attribute(tag, "Target"))
                    .findFirst()
                    .orElseThrow();
            return MERGE.matcher(text(zip, part))
                    .results()
                    .map(tag -> CellRangeAddress.valueOf(attribute(tag.group(), "ref")))
                    .toList();
        }
    }

    /** A part is named from the root, or from the folder of the workbook. */
    private static String text(ZipFile zip, String part) throws IOException {
        String ending = (part.startsWith("/") ? part : "/" + part).toLowerCase(Locale.ROOT);
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (("/" + entry.getName()).toLowerCase(Locale.ROOT).endsWith(ending)) {
                try (InputStream in = zip.getInputStream(entry)) {
                    return new String(in.readAllBytes(), UTF_8);
                }
            }
        }
        throw new IOException("There is no part " + part);
    }

    private static String attribute(String tag, String name) {
        Matcher value =
                Pattern.compile("\\s" + name + "\\s*=\\s*[\"']([^\"']*+)").matcher(tag);
        return value.find() ? value.group(1) : "";
    }
}
