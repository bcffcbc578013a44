package dev.gavel.engine.intake.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Separated text. Quotes are strict, since a stray one would otherwise swallow the lines that follow it. */
public final class TextSheet implements Sheet {
    private static final String USUAL_SEPARATORS = ",;\t|";
    private static final String RARE_SEPARATORS = "~^:\u001F\u0001 ";
    private static final int SNIFFED_CHARACTERS = 1 << 16;
    private static final int SNIFFED_LINES = 100;

    private final Text text;
    private final char separator;
    private final boolean spacedQuotes;

    private TextSheet(Text text, char separator, boolean spacedQuotes) {
        this.text = text;
        this.separator = separator;
        this.spacedQuotes = spacedQuotes;
    }

    /** UTF-8 with commas, read in one pass. */
    public static TextSheet clean(Content file) {
        return new TextSheet(new Text(file, UTF_8, 0, false, List.of()), ',', false);
    }

    static TextSheet detect(Text text, ToIntFunction<Line> headerScore) throws IOException {
        String head = text.head(SNIFFED_CHARACTERS);
        TextSheet best = new TextSheet(text, ',', false);
        long bestScore = 0;
        for (char separator : (USUAL_SEPARATORS + RARE_SEPARATORS).toCharArray()) {
            boolean usual = USUAL_SEPARATORS.indexOf(separator) >= 0;
            if (head.indexOf(separator) >= 0 && (usual || bestScore == 0 || !best.hasHeader(head, headerScore))) {
                boolean spaced = Pattern.compile(
                                "(?m)(?:^|\\Q%1$s\\E)(?: {1,99}\"[^\"\n]*+\" {0,99}|\"[^\"\n]*+\" {1,99})(?:\\Q%1$s\\E|$)"
                                        .formatted(separator))
                        .matcher(head)
                        .find();
                var candidate = new TextSheet(text, separator, spaced && separator != ' ');
                long score = score(candidate.sniff(head), usual, headerScore);
                if (score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    public char separator() {
        return separator;
    }

    public long lines() {
        return text.lines();
    }

    /** Whether the file stops on this line without a line break. */
    public boolean stopsOn(Line line) {
        return text.endsMidLine() && line.number() == text.lines();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        var handler = new Lines(text.file().name());
        try (Reader reader = text.open()) {
            parse(reader, handler, visitor);
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInput limit) {
                throw limit;
            }
            throw new BadInput(
                    handler.place() + " has a quotation mark that is not closed where its cell ends, or a cell"
                            + " past the limit of 10,000 characters. Inside a quoted cell, write a quotation mark twice");
        } catch (IOException | UncheckedIOException e) {
            throw handler.isVisiting && e instanceof UncheckedIOException ours ? ours : Book.unreadable(text.file(), e);
        }
    }

    private void parse(Reader reader, Lines handler, Predicate<Line> visitor) {
        CsvReader<Line> lines = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(spacedQuotes)
                .maxBufferSize(Limits.LINE_CHARACTERS)
                .build(handler, reader);
        for (Line line : lines) {
            handler.isVisiting = true;
            if (!visitor.test(line)) {
                return;
            }
            handler.isVisiting = false;
        }
    }

    private boolean hasHeader(String head, ToIntFunction<Line> headerScore) {
        return sniff(head).stream().anyMatch(line -> line.width() > 1 && headerScore.applyAsInt(line) > 0);
    }

    private List<Line> sniff(String head) {
        List<Line> lines = new ArrayList<>();
        try {
            parse(new StringReader(head), new Lines(""), line -> lines.add(line) && lines.size() < SNIFFED_LINES);
        } catch (CsvParseException expected) {
            // A wrong separator trips over quotes, and so may the cut at the end of the sample. The lines so far are
            // its score.
        }
        return lines;
    }

    /** A header that is recognised counts most; then, how many lines are equally wide. */
    private static long score(List<Line> lines, boolean usual, ToIntFunction<Line> headerScore) {
        List<Line> split =
                lines.stream().filter(line -> line.cells().size() > 1).toList();
        long header = split.stream().mapToInt(headerScore).max().orElse(0);
        long even = split.stream()
                .collect(Collectors.groupingBy(line -> line.cells().size(), Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
        return usual || (header > 0 && even == lines.size()) ? header * SNIFFED_LINES * 2 + even : 0;
    }

    private static final class Lines extends AbstractBaseCsvCallbackHandler<Line> {
        private final String file;
        private List<String> cells = List.of();
        private List<String> above = List.of();
        private long characters;
        private boolean isVisiting;

        Lines(String file) {
            this.file = file;
        }

        String place() {
            return file + " line " + getStartingLineNumber();
        }

        @Override
        protected void handleBegin(long line) {
            above = cells;
            cells = new ArrayList<>(cells.size());
            characters = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            characters += length;
            if (index >= Limits.COLUMNS) {
                throw Limits.exceeded(place(), Limits.COLUMNS, "columns");
            } else if (characters > Limits.LINE_CHARACTERS) {
                throw Limits.exceeded(place(), Limits.LINE_CHARACTERS, "characters a row");
            }
            // Most cells repeat the one above, whose string has been hashed already.
            String repeated = length > 0 && index < above.size() ? above.get(index) : "";
            cells.add(
                    isSame(repeated, buffer, offset, length)
                            ? repeated
                            : Line.trim(new String(buffer, offset, length)));
        }

        private static boolean isSame(String text, char[] buffer, int offset, int length) {
            if (text.length() != length) {
                return false;
            }
            for (int i = length - 1; i >= 0; i--) {
                if (text.charAt(i) != buffer[offset + i]) {
                    return false;
                }
            }
            return true;
        }

        @Override
        protected Line buildRecord() {
            return new Line(getStartingLineNumber(), cells, Set.of());
        }
    }
}
