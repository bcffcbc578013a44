package dev.gavel.engine.intake.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles the encoding of a text file from all of its bytes: the one accented name may be on the last line. */
final class Encodings {
    private static final int BUFFER = 1 << 16;

    private Encodings() {}

    static Text detect(Content file, @Nullable Charset given) throws IOException {
        byte[] head = file.head(1_024);
        Charset marked = marked(head);
        Charset known = marked == null ? given : marked;
        Census census = Census.of(file, known == null ? UTF_8 : known);
        if (census.faults == 0) {
            return census.text(List.of());
        }
        // Where most accents are good UTF-8, a code page would garble them all.
        if (known != null || census.foreign > census.faults) {
            throw new BadInput(String.format(
                    Locale.ROOT,
                    "%s line %d has bytes that are not %s, as the rest of the file is. Save it again as UTF-8",
                    file.name(),
                    census.firstFault,
                    census.charset.name()));
        }
        byte[] sample = CodePages.accentedLines(file);
        Charset page = CodePages.guess(sample);
        Census again = page == null ? null : Census.of(file, page);
        if (again == null || again.faults > 0) {
            throw new BadInput(
                    file.name() + " line " + census.firstFault + " is not UTF-8, and its encoding is unclear."
                            + " Save it as UTF-8, or convert it with --encoding, such as windows-1251 or GBK");
        }
        return again.text(
                List.of("The file is not UTF-8, and was read as %s, which gives '%s' (--encoding names another)"
                        .formatted(again.charset.name(), CodePages.example(sample, again.charset))));
    }

    private static @Nullable Charset marked(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00FF\u00FE\0\0")) {
            return Charset.forName("UTF-32LE");
        } else if (start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        } else if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return UTF_8;
        } else if (start.startsWith("\u00FF\u00FE") || isWide(head, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("\u00FE\u00FF") || isWide(head, 0) ? StandardCharsets.UTF_16BE : null;
    }

    /** UTF-16 with no mark: digits and separators leave every other byte zero. */
    private static boolean isWide(byte[] head, int zeroAt) {
        long halves = IntStream.range(0, head.length / 2)
                .filter(pair -> head[2 * pair + zeroAt] == 0 && head[2 * pair + 1 - zeroAt] != 0)
                .count();
        return halves * 4 > head.length;
    }

    /** One pass that decodes every byte, and counts lines so that an overlong file is refused before it is parsed. */
    private static final class Census {
        private final Content file;
        private final Charset charset;
        private long breaks;
        private long foreign;
        private long faults;
        private long firstFault;
        private long firstNul;
        private char last = '\n';

        private Census(Content file, Charset charset) {
            this.file = file;
            this.charset = charset;
        }

        static Census of(Content file, Charset charset) throws IOException {
            var census = new Census(file, charset);
            CharsetDecoder decoder = charset.newDecoder();
            ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
            CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
            try (InputStream in = file.open()) {
                long size = 0;
                for (boolean ended = false; !ended; bytes.compact()) {
                    int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
                    ended = read < bytes.remaining();
                    size += read;
                    Limits.checkBytes(file.name(), size, Limits.FILE_BYTES);
                    census.decode(
                            decoder, bytes.position(bytes.position() + read).flip(), chars, ended);
                }
            }
            return census;
        }

        private void decode(CharsetDecoder decoder, ByteBuffer bytes, CharBuffer chars, boolean ended) {
            CoderResult result;
            do {
                result = decoder.decode(bytes, chars.clear(), ended);
                count(chars.array(), chars.position());
                if (result.isError()) {
                    firstFault = faults++ == 0 ? breaks + 1 : firstFault;
                    bytes.position(bytes.position() + result.length());
                }
            } while (!result.isUnderflow());
            if (breaks > Limits.ROWS + 1L) {
                throw Limits.exceeded(file.name(), Limits.ROWS, "rows. Split it into smaller files");
            }
        }

        private void count(char[] chars, int length) {
            for (int i = 0; i < length; i++) {
                char c = chars[i];
                if (c == '\r' || (c == '\n' && last != '\r')) {
                    breaks++;
                } else if (c > 0x7F) {
                    foreign++;
                }
                // Some transfers pad the end of a file with NULs; anywhere else they mean that it is not text.
                if (c == 0) {
                    firstNul = firstNul == 0 ? breaks + 1 : firstNul;
                } else if (firstNul > 0) {
                    throw new BadInput(file.name() + " line " + firstNul
                            + " has a NUL byte: the file is damaged, or is neither text nor an Excel workbook");
                }
                last = c;
            }
        }

        Text text(List<String> assumptions) {
            boolean midLine = last != '\n' && last != '\r';
            return new Text(file, charset, breaks + (midLine ? 1 : 0), midLine, assumptions);
        }
    }
}
