package dev.gavel.governance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;

/** Follows the console's links from Home, and opens each page and download once, as the first person who may. */
final class Crawl {
    private static final Pattern LINK = Pattern.compile("(?:<a\\s[^>]*?href|hx-get)=\"(/[^\"#]*)");

    private final Set<String> seen = new HashSet<>();
    private final Map<String, String> pages = new TreeMap<>();
    private final List<String> refused = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    /** Also opens the given pages, which only a form leads to. */
    void as(String name, Client person, String... searches) {
        Deque<String> queue = new ArrayDeque<>(List.of(searches));
        queue.addFirst("/");
        queue.addAll(refused);
        refused.clear();
        while (!queue.isEmpty()) {
            String path = queue.remove();
            Reply reply = person.get(path);
            if (reply.status() == 302) {
                offer(reply.location().replaceFirst("#.*", ""), queue);
            } else if (reply.status() == 403) {
                refused.add(path);
            } else if (reply.status() != 200) {
                failures.add(path + " answered " + name + " with " + reply.status());
            } else if (reply.header("Content-Type").startsWith("text/html")) {
                pages.put(path, reply.text());
                Matcher link = LINK.matcher(reply.text());
                while (link.find()) {
                    offer(HtmlUtils.htmlUnescape(link.group(1)), queue);
                }
            } else {
                pages.put(path, "");
            }
        }
    }

    /** The HTML of all that opened, by path; empty for a download. */
    Map<String, String> pages() {
        return pages;
    }

    List<String> failures() {
        return Stream.concat(failures.stream(), refused.stream().map(path -> path + " is open to nobody"))
                .toList();
    }

    private void offer(String path, Deque<String> queue) {
        if (seen.add(kindOf(path))) {
            queue.add(path);
        }
    }

    /** One of a kind will do where links never end, as in a calendar, or all lead to the same code. */
    private static String kindOf(String path) {
        return path.replaceAll("=[^&]*", "")
                .replaceFirst("^(/audit/(entries|content)|/rules/methodology)/.*", "$1")
                .replaceFirst("^/indices/USD-[^/?]*", "/indices/built-in");
    }
}
