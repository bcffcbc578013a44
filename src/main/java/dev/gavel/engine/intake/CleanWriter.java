package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.intake.spelling.DecimalMark;
import dev.gavel.engine.intake.spelling.Numbers;
import dev.gavel.engine.tabular.CsvLine;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes rows as a clean file, in the layout's order. Past a few megabytes it sorts on disk. Equal keys keep their order. */
final class CleanWriter implements AutoCloseable {
    private static final int CHARACTERS_IN_MEMORY = 12 << 20;
    private static final int ENTRY_OVERHEAD = 120;
    private static final Comparator<Entry> BY_KEY = Comparator.comparing(Entry::key);

    private record Entry(String key, String line) {}

    private final Plan plan;
    private final List<String> columns;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private long characters;

    CleanWriter(Plan plan) {
        this.plan = plan;
        this.columns = plan.columns().stream().map(Column::name).toList();
    }

    void add(Row row) {
        List<@Nullable Object> cells =
                new ArrayList<>(columns.size() + plan.attributes().size());
        columns.forEach(column -> cells.add(row.value(column)));
        for (Plan.Attribute attribute : plan.attributes()) {
            String text = row.attributes().getOrDefault(attribute.name(), "");
            BigDecimal negative = text.startsWith("-") ? Numbers.plain(text, DecimalMark.POINT) : null;
            cells.add(negative == null ? text : negative);
        }
        var key = new StringBuilder();
        plan.layout().order().forEach(column -> key.append(row.text(column)).append('\0'));
        var entry = new Entry(key.toString(), CsvLine.of(cells));
        entries.add(entry);
        characters += entry.key.length() + entry.line.length() + ENTRY_OVERHEAD;
        if (characters > CHARACTERS_IN_MEMORY) {
            spill();
        }
    }

    void writeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
        out.write(CsvLine.of(
                Stream.concat(columns.stream(), plan.attributes().stream().map(Plan.Attribute::name))
                        .toList()));
        if (runs.isEmpty()) {
            entries.sort(BY_KEY);
            for (Entry entry : entries) {
                out.write(entry.line);
            }
        } else {
            spill();
            merge(out);
        }
        out.flush();
    }

    @Override
    public void close() throws IOException {
        for (Run run : runs) {
            run.file.close();
        }
    }

    private void spill() {
        entries.sort(BY_KEY);
        try {
            var run = new Run(runs.size(), entries.size());
            runs.add(run);
            var out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(run.file), 1 << 16));
            for (Entry entry : entries) {
                for (String text : List.of(entry.key, entry.line)) {
                    byte[] bytes = text.getBytes(UTF_8);
                    out.writeInt(bytes.length);
                    out.write(bytes);
                }
            }
            out.flush();
            run.file.position(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        entries.clear();
        characters = 0;
    }

    private void merge(Writer out) throws IOException {
        var heads = new PriorityQueue<Run>(
                Comparator.comparing((Run run) -> run.head.key).thenComparingInt(run -> run.number));
        for (Run run : runs) {
            if (run.advance()) {
                heads.add(run);
            }
        }
        for (Run run = heads.poll(); run != null; run = heads.poll()) {
            out.write(run.head.line);
            if (run.advance()) {
                heads.add(run);
            }
        }
    }

    /** Sorted entries in a temporary file. */
    private static final class Run {
        private final int number;
        private final FileChannel file;
        private final DataInputStream in;
        private int left;
        private Entry head = new Entry("", "");

        Run(int number, int size) throws IOException {
            this.number = number;
            this.left = size;
            this.file = FileChannel.open(
                    Files.createTempFile("gavel-sort", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            this.in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file)));
        }

        boolean advance() throws IOException {
            if (left-- == 0) {
                return false;
            }
            head = new Entry(text(), text());
            return true;
        }

        private String text() throws IOException {
            return new String(in.readNBytes(in.readInt()), UTF_8);
        }
    }
}
