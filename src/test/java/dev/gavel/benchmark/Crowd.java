package dev.gavel.benchmark;

import dev.gavel.governance.Client;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Twenty users who each ask for a page again the moment that they are answered. */
final class Crowd {
    private static final int USERS = 20;

    private Crowd() {}

    static void time(Client client, String path) throws InterruptedException, ExecutionException {
        time(client, path, () -> path);
    }

    /** The first round warms up, and is not counted. */
    static void time(Client client, String label, Supplier<String> paths)
            throws InterruptedException, ExecutionException {
        long first = millis(client, paths.get());
        ExecutorService users = Executors.newFixedThreadPool(USERS);
        List<Long> times = new ArrayList<>();
        try {
            Callable<Long> request = () -> millis(client, paths.get());
            users.invokeAll(Collections.nCopies(5 * USERS, request));
            for (Future<Long> answer : users.invokeAll(Collections.nCopies(10 * USERS, request))) {
                times.add(answer.get());
            }
        } finally {
            users.shutdown();
        }
        Collections.sort(times);
        System.out.printf(
                "%-55s first %5d ms, alone %4d ms; with %d users, median %5d ms, 95th percentile %5d ms%n",
                label,
                first,
                millis(client, paths.get()),
                USERS,
                times.get(times.size() / 2),
                times.get(times.size() * 95 / 100));
    }

    static long millis(Client client, String path) {
        long start = System.nanoTime();
        client.get(path).expect(200);
        return (System.nanoTime() - start) / 1_000_000;
    }
}
