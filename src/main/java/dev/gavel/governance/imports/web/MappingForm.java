package dev.gavel.governance.imports.web;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.Column;
import dev.gavel.engine.intake.Conversion.Detected;
import dev.gavel.engine.intake.Mapping;
import dev.gavel.engine.intake.Mapping.Setting;
import dev.gavel.governance.imports.Choices;
import dev.gavel.governance.imports.ImportFile;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The form that corrects how a file is read: a line for each column of its kind, and the settings of the whole file. */
final class MappingForm {
    /** Marks a chosen header, so that "no column" differs from the empty choice, which leaves it to detection. */
    private static final String CHOSEN = "=";

    private static final Pattern WORD = Pattern.compile("([^:]+):(.+)=([^=]*)");

    private static final EnumSet<Setting> OF_THE_FILE =
            EnumSet.complementOf(EnumSet.of(Setting.MAP, Setting.SET, Setting.SCALE, Setting.WORD));

    /**
     * One column of the clean file.
     *
     * @param found the header that fills it now; may be empty
     * @param chosen the value of its select
     */
    public record Line(
            Column column, String found, List<String> samples, String chosen, String constant, String scale) {
        boolean inUse() {
            return column.isNeeded() || !(found + chosen + constant).isEmpty();
        }
    }

    private MappingForm() {}

    /** The columns in use come first. */
    static List<Line> lines(ImportFile file) {
        if (file.kind().isEmpty()) {
            return List.of();
        }
        return Choices.kindNamed(file.kind()).layout().columns().stream()
                .map(column -> line(file, column))
                .sorted(Comparator.comparing(line -> !line.inUse()))
                .toList();
    }

    /** Columns belong to a kind, so a change of kind starts them afresh. */
    static Choices read(ImportFile file, Map<String, String> fields) {
        String kind = fields.getOrDefault("kind", file.kind());
        Mapping mapping = Mapping.NONE;
        for (Setting setting : OF_THE_FILE) {
            mapping = withFilled(mapping, setting, "", fields.get(setting.code()));
        }
        for (Line line : kind.equals(file.kind()) ? lines(file) : List.<Line>of()) {
            String column = line.column().name();
            String header = fields.getOrDefault("map." + column, "");
            if (header.startsWith(CHOSEN)) {
                mapping = mapping.with(Setting.MAP, column, header.substring(CHOSEN.length()));
            }
            mapping = withFilled(mapping, Setting.SET, column, fields.get("set." + column));
            mapping = withFilled(mapping, Setting.SCALE, column, fields.get("scale." + column));
        }
        return Choices.of(
                kind, kind.equals(file.kind()) ? withWords(mapping, fields.getOrDefault("words", "")) : mapping);
    }

    /** The vendor's own words, one a line, as {@code coupon_type:VARIABLE=floating}. */
    static String words(Mapping mapping) {
        String prefix = Setting.WORD.code() + " ";
        return mapping.settings().entrySet().stream()
                .filter(setting -> setting.getKey().startsWith(prefix))
                .map(setting -> setting.getKey().substring(prefix.length()) + "=" + setting.getValue())
                .collect(Collectors.joining("\n"));
    }

    private static Mapping withWords(Mapping mapping, String typed) {
        Mapping more = mapping;
        for (String line : typed.lines().filter(line -> !line.isBlank()).toList()) {
            Matcher word = WORD.matcher(line.strip());
            if (!word.matches()) {
                throw new BadInput("Vendor’s words: write \"" + line + "\" as column:WORD=meaning.");
            }
            more = more.with(
                    Setting.WORD,
                    word.group(1).strip() + ":" + word.group(2).strip(),
                    word.group(3).strip());
        }
        return more;
    }

    private static Mapping withFilled(Mapping mapping, Setting setting, String column, @Nullable String value) {
        return value == null || value.isBlank() ? mapping : mapping.with(setting, column, value);
    }

    private static Line line(ImportFile file, Column column) {
        Mapping mapping = file.mapping();
        String name = column.name();
        Optional<Detected> found = (file.reading() == null
                        ? List.<Detected>of()
                        : file.reading().columns())
                .stream().filter(each -> each.readAs().contains(name)).findFirst();
        return new Line(
                column,
                found.map(Detected::header).orElse(""),
                found.map(Detected::samples).orElse(List.of()),
                mapping.headers().containsKey(name) ? CHOSEN + mapping.headers().get(name) : "",
                mapping.constants().getOrDefault(name, ""),
                mapping.scales().getOrDefault(name, ""));
    }
}
