package dev.gavel.benchmark;

import dev.gavel.governance.Client;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Twenty signed-in users who each ask for a page again the moment that they are answered. */
final class Crowd {
    private static final int USERS = 20;
    private static final int REQUESTS = 400;
    private static final int ROUNDS = 3;

    private final BlockingQueue<Client> idle;
    private final Map<String, Supplier<String>> pages = new LinkedHashMap<>();

    Crowd(Supplier<Client> signIn) {
        idle = new LinkedBlockingQueue<>(Stream.generate(signIn).limit(USERS).toList());
    }

    void add(String path) {
        add(path, () -> path);
    }

    void add(String label, Supplier<String> paths) {
        pages.put(label, paths);
    }

    /** Goes round the pages several times. In the first round, Java is still compiling them. */
    void time() throws InterruptedException, ExecutionException {
        Map<String, String> rows = new LinkedHashMap<>();
        pages.forEach((label, paths) ->
                rows.put(label, "%-55s %5d".formatted(label, millis(idle.element(), paths.get()))));
        for (int round = 0; round < ROUNDS; round++) {
            for (var page : pages.entrySet()) {
                List<Long> times = together(page.getValue());
                rows.merge(
                        page.getKey(),
                        " | %4d %4d".formatted(times.get(REQUESTS / 2), times.get(REQUESTS * 95 / 100)),
                        String::concat);
            }
        }
        System.out.printf(
                "In ms: the first request; then with %d users, each round's median and 95th percentile%n", USERS);
        rows.values().forEach(System.out::println);
    }

    static long millis(Client client, String path) {
        long start = System.nanoTime();
        client.get(path).expect(200);
        return (System.nanoTime() - start) / 1_000_000;
    }

    private List<Long> together(Supplier<String> paths) throws InterruptedException, ExecutionException {
        ExecutorService users = Executors.newFixedThreadPool(USERS);
        try {
            Callable<Long> request = () -> {
                Client user = idle.take();
                long millis = millis(user, paths.get());
                idle.add(user);
                return millis;
            };
            List<Long> times = new ArrayList<>();
            for (Future<Long> answer : users.invokeAll(Collections.nCopies(REQUESTS, request))) {
                times.add(answer.get());
            }
            Collections.sort(times);
            return times;
        } finally {
            users.shutdown();
        }
    }
}
