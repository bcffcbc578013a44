package dev.gavel.governance.imports;

import dev.gavel.governance.platform.Progress;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;

/** One pass over an import's files, which moves the progress bar through its span in proportion to their sizes. */
final class Stage {
    private final Progress progress;
    private final int from;
    private final int to;
    private final String verb;
    private int reported = -1;

    Stage(Progress progress, int from, int to, String verb) {
        this.progress = progress;
        this.from = from;
        this.to = to;
        this.verb = verb;
    }

    /** The work may say what share of its file it has done. */
    void through(List<ImportFile> files, BiConsumer<ImportFile, DoubleConsumer> work) {
        double total =
                Math.max(1, files.stream().mapToLong(ImportFile::originalBytes).sum());
        long done = 0;
        for (ImportFile file : files) {
            long before = done;
            DoubleConsumer share = part -> report((before + part * file.originalBytes()) / total, file);
            reported = -1;
            share.accept(0);
            work.accept(file, share);
            done += file.originalBytes();
        }
    }

    private void report(double share, ImportFile file) {
        int percent = from + (int) (Math.min(1, share) * (to - from));
        if (percent > reported) {
            reported = percent;
            progress.report(percent, verb + " " + file.name());
        }
    }
}
