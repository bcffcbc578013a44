package dev.gavel.engine.intake.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The parts of an .xlsx file that its sheets share (ECMA-376, part 1, chapter 18). It is read here, and not by fastexcel, which
 * refuses a workbook that has no styles or has ISO dates, and sets no limits.
 */
final class ZippedWorkbook {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Reads one part. */
    interface PartReader {
        void read(Markup markup) throws IOException;
    }

    private record Link(String type, String part) {}

    private final Content file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<String> formats = new ArrayList<>();
    private boolean from1904;

    private ZippedWorkbook(Content file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(normal(entry.getName()), entry));
    }

    static Book open(Content file) throws IOException {
        ZipFile zip = Archive.zip(file);
        try {
            return new Book(new ZippedWorkbook(file, zip).sheets(), List.of(), zip);
        } catch (RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    void read(String part, PartReader reader) {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw damaged(part + " is missing");
        }
        try (Reader in = new InputStreamReader(Archive.bounded(file, zip, entry, () -> {}), UTF_8)) {
            reader.read(new Markup(in, file.name()));
        } catch (IOException e) {
            throw Book.unreadable(file, e);
        }
    }

    LineBuilder newLines() {
        return new LineBuilder(file.name(), from1904);
    }

    String string(int index) {
        if (index < 0 || index >= strings.size()) {
            throw damaged("a cell refers to text that is not there");
        }
        return strings.get(index);
    }

    String format(int style) {
        return style < formats.size() ? formats.get(style) : "";
    }

    BadInput damaged(String how) {
        return new BadInput(file.name() + " is damaged, or is not an Excel workbook: " + how);
    }

    /** The runs of the string that starts here, without the reading aids that Japanese Excel keeps beside them. */
    static String text(Markup markup) throws IOException {
        String closing = "/" + markup.name();
        var text = new StringBuilder();
        for (boolean open = !markup.closesItself();
                open && markup.next();
                open = !markup.name().equals(closing)) {
            if (markup.name().equals("rph")) {
                markup.skip();
            } else if (markup.name().equals("/t") && text.length() <= Limits.LINE_CHARACTERS) {
                text.append(markup.textBefore());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private List<Sheet> sheets() {
        String main = linked(links(""), "/officeDocument").orElse("xl/workbook.xml");
        Map<String, Link> links = links(main);
        List<Sheet> sheets = new ArrayList<>();
        read(main, markup -> {
            while (markup.next() && sheets.size() <= Limits.SHEETS) {
                if (markup.name().equals("workbookpr")) {
                    from1904 |= Set.of("1", "true").contains(markup.attribute("date1904"));
                } else if (markup.name().equals("sheet")) {
                    Link link = links.getOrDefault(markup.attribute("id"), new Link("", "its sheet"));
                    boolean hidden =
                            markup.attribute("state").toLowerCase(Locale.ROOT).contains("hidden");
                    sheets.add(new ZippedSheet(this, link.part(), markup.attribute("name"), hidden));
                }
            }
        });
        if (sheets.isEmpty()) {
            throw damaged("it has no sheets");
        }
        readShared(linked(links, "/sharedStrings").orElse("xl/sharedstrings.xml"), this::readStrings);
        readShared(linked(links, "/styles").orElse("xl/styles.xml"), this::readFormats);
        return sheets;
    }

    private void readShared(String part, PartReader reader) {
        ZipArchiveEntry entry = parts.get(part);
        if (entry != null) {
            Limits.checkBytes(file.name() + ", in " + part + ",", entry.getSize(), Limits.IN_MEMORY_BYTES);
            read(part, reader);
        }
    }

    private void readStrings(Markup markup) throws IOException {
        while (markup.next()) {
            if (markup.name().equals("si")) {
                String text = text(markup);
                strings.add(text.isEmpty() ? "" : text);
            }
        }
    }

    /** Conditional formats come later in the part, and may use a format's number for another pattern. */
    private void readFormats(Markup markup) throws IOException {
        Map<Integer, String> patterns = new HashMap<>();
        boolean ofCells = false;
        while (markup.next()) {
            switch (markup.name()) {
                case "numfmt" -> patterns.putIfAbsent(markup.whole("numFmtId", 0), markup.attribute("formatCode"));
                case "cellxfs", "/cellxfs" -> ofCells = markup.name().equals("cellxfs");
                case "xf" -> {
                    int id = markup.whole("numFmtId", 0);
                    if (ofCells) {
                        formats.add(LineBuilder.format(id, patterns.get(id)));
                    }
                }
                default -> {}
            }
        }
    }

    private Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        readShared(folder + "_rels/" + part.substring(folder.length()) + ".rels", markup -> {
            while (markup.next() && links.size() <= Limits.ZIP_ENTRIES) {
                String target = markup.attribute("Target");
                if (markup.name().equals("relationship")) {
                    links.put(
                            markup.attribute("Id"),
                            new Link(
                                    markup.attribute("Type"),
                                    normal(target.startsWith("/") ? target : folder + target)));
                }
            }
        });
        return links;
    }

    private static Optional<String> linked(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::part)
                .findFirst();
    }

    private static String normal(String part) {
        return part.toLowerCase(Locale.ROOT)
                .replace('\\', '/')
                .replace("/./", "/")
                .replaceFirst("^/", "");
    }
}
