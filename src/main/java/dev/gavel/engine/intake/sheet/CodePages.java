package dev.gavel.engine.intake.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Guesses a legacy code page by which one makes words of the bytes outside ASCII. */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final String PUNCTUATION = "€£¥©®™°§·–—‘’“”„«»…•¼½¾\u00A0";
    private static final String WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýßœšž";

    private record Page(String name, String letters) {}

    /** A tie goes to the earlier one. */
    private static final List<Page> LATIN = List.of(
            new Page("windows-1252", WESTERN),
            new Page("windows-1250", "áäăâąćčçďđéęěëíîĺľłńňóôöőŕřśšşťţúůüűýźžżß"),
            new Page("x-MacRoman", WESTERN),
            new Page("IBM850", WESTERN));

    private CodePages() {}

    static byte[] accentedLines(Content file) throws IOException {
        var sample = new ByteArrayOutputStream();
        var line = new ByteArrayOutputStream();
        byte[] buffer = new byte[SAMPLE_BYTES];
        boolean accented = false;
        try (InputStream in = file.open()) {
            for (int read = in.read(buffer); read > 0 && sample.size() < SAMPLE_BYTES; read = in.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    line.write(buffer[i]);
                    accented |= buffer[i] < 0;
                    if (buffer[i] == '\n' || buffer[i] == '\r' || line.size() > SAMPLE_BYTES) {
                        sample.write(line.toByteArray(), 0, accented ? line.size() : 0);
                        line.reset();
                        accented = false;
                    }
                }
            }
        }
        sample.write(line.toByteArray(), 0, accented ? line.size() : 0);
        return sample.toByteArray();
    }

    /** Null for a script, such as Cyrillic or Chinese, whose code pages cannot be told apart this way. */
    static @Nullable Charset guess(byte[] sample) {
        Charset japanese = Charset.forName("windows-31j");
        if (isJapanese(new String(sample, japanese))) {
            return japanese;
        }
        Charset best = null;
        double bestShare = 0.6;
        for (Page page : LATIN) {
            Charset charset = Charset.forName(page.name());
            double share = plausibleShare(new String(sample, charset), page.letters());
            if (share > bestShare) {
                best = charset;
                bestShare = share;
            }
        }
        return best;
    }

    /** The first word outside ASCII. */
    static String example(byte[] sample, Charset charset) {
        Matcher word =
                Pattern.compile("\\w{0,20}[^\\p{ASCII}][\\p{L}\\w]{0,20}").matcher(new String(sample, charset));
        return word.find() ? word.group() : "";
    }

    /** An accented Latin letter and its neighbour may pass for a kanji, but not for a run of them. */
    private static boolean isJapanese(String text) {
        long foreign = text.chars().filter(c -> c > 0x7F).count();
        long inRuns = Pattern.compile("[\\u3000-\\u30FF\\u4E00-\\u9FFF\\uFF01-\\uFF5E]{2,}")
                .matcher(text)
                .results()
                .mapToLong(run -> run.group().length())
                .sum();
        return text.indexOf('\uFFFD') < 0 && inRuns * 2 > foreign;
    }

    private static double plausibleShare(String text, String letters) {
        String padded = "  " + text + " ";
        int foreign = 0;
        int plausible = 0;
        for (int i = 2; i < padded.length() - 1; i++) {
            char c = padded.charAt(i);
            if (c > 0x7F) {
                char before = padded.charAt(i - 1);
                char after = padded.charAt(i + 1);
                boolean inWord = Character.isLetter(before) && Character.isLetter(after);
                boolean fits = letters.indexOf(Character.toLowerCase(c)) >= 0
                        ? !(Character.isUpperCase(c) && Character.isLowerCase(before))
                        : PUNCTUATION.indexOf(c) >= 0 && (!inWord || "’–—\u00A0".indexOf(c) >= 0);
                foreign++;
                plausible += fits && !(before > 0x7F && (after > 0x7F || padded.charAt(i - 2) > 0x7F)) ? 1 : 0;
            }
        }
        return text.indexOf('\uFFFD') >= 0 ? 0 : (double) plausible / Math.max(1, foreign);
    }
}
