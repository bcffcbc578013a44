package dev.gavel.governance.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The running PostgreSQL server of a data directory, as its {@code postmaster.pid} names it. */
public record Postmaster(ProcessHandle process, int port, Path data) {
    /** Empty when the file is stale: its process has gone, or its number now belongs to another program. */
    public static Optional<Postmaster> serving(Path data) {
        try {
            List<String> lines = Files.readAllLines(data.resolve("postmaster.pid"));
            int port = Integer.parseInt(lines.get(3).strip());
            return ProcessHandle.of(Long.parseLong(lines.get(0).strip()))
                    .filter(process -> serves(process.info(), data))
                    .map(process -> new Postmaster(process, port, data));
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException absentOrUnfinished) {
            return Optional.empty();
        }
    }

    private static boolean serves(ProcessHandle.Info process, Path data) {
        // Windows does not tell a process's arguments.
        return process.command()
                        .filter(command -> command.matches(".*[/\\\\]postgres(\\.exe)?"))
                        .isPresent()
                && process.arguments()
                        .map(words -> List.of(words).contains(data.toString()))
                        .orElse(true);
    }

    /** Shuts the server down cleanly, with the {@code pg_ctl} that lies beside it. */
    void stop() throws IOException {
        List<String> command = new ArrayList<>(LinuxUtils.isUnshareAvailable() ? List.of("unshare", "-U") : List.of());
        String control = process.info().command().orElse("postgres").replaceFirst("postgres(\\.exe)?$", "pg_ctl$1");
        command.addAll(List.of(control, "stop", "-D", data.toString(), "-m", "fast", "-W"));
        Process stopping = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(stopping.getInputStream().readAllBytes(), UTF_8);
        for (int tenths = 0; serves(process.info(), data); tenths++) {
            if (tenths == 1200) {
                throw new BadInput(
                        "PostgreSQL (process " + process.pid() + ") still serves " + data + ". " + said.strip());
            }
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }
}
