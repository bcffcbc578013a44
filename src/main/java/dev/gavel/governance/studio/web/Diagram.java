package dev.gavel.governance.studio.web;

import dev.gavel.engine.rulebook.dmn.DmnFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * How a file's decisions feed each other, laid out from left to right.
 *
 * @param alone the decisions that take only facts and feed no other. They are listed, not drawn
 * @param arrows SVG paths
 */
record Diagram(int width, int height, List<Box> boxes, List<String> arrows, List<Box> alone) {
    private static final int BOX_WIDTH = 230;
    private static final int BOX_HEIGHT = 42;
    private static final int COLUMN = 320;
    private static final int ROW = 52;
    private static final int LONGEST_LABEL = 38;

    /** The position is the decision's place in its file, which its anchor is made of. */
    record Box(int position, String name, String facts, int x, int y) {
        public String shortFacts() {
            return facts.length() <= LONGEST_LABEL ? facts : facts.substring(0, LONGEST_LABEL - 1) + "…";
        }
    }

    static Diagram of(DmnFile file) {
        List<DmnFile.Node> nodes = file.decisions();
        Map<String, Integer> depths = depths(nodes);
        Map<String, Box> drawn = new LinkedHashMap<>();
        List<Box> alone = new ArrayList<>();
        Map<Integer, Integer> nextFree = new HashMap<>();
        for (DmnFile.Node node : nodes.stream()
                .sorted(Comparator.comparing(each -> depths.get(each.name())))
                .toList()) {
            int depth = depths.getOrDefault(node.name(), 0);
            String facts =
                    node.requires().stream().filter(file.facts()::containsKey).collect(Collectors.joining(", "));
            if (depth == 0 && nodes.stream().noneMatch(other -> other.requires().contains(node.name()))) {
                alone.add(new Box(nodes.indexOf(node), node.name(), facts, 0, 0));
                continue;
            }
            int level = (int)
                    sources(node, drawn).stream().mapToInt(Box::y).average().orElse(0);
            int y = Math.max(level, nextFree.getOrDefault(depth, 1));
            nextFree.put(depth, y + ROW);
            drawn.put(node.name(), new Box(nodes.indexOf(node), node.name(), facts, 1 + depth * COLUMN, y));
        }
        List<String> arrows = new ArrayList<>();
        for (DmnFile.Node node : nodes) {
            sources(node, drawn)
                    .forEach(from -> arrows.add(arrow(from, Objects.requireNonNull(drawn.get(node.name())))));
        }
        return new Diagram(
                drawn.values().stream().mapToInt(Box::x).max().orElse(0) + BOX_WIDTH + 2,
                drawn.values().stream().mapToInt(Box::y).max().orElse(0) + BOX_HEIGHT + 2,
                List.copyOf(drawn.values()),
                arrows,
                alone);
    }

    /** A pass for each decision is enough for any chain, and ends even on a circle. */
    private static Map<String, Integer> depths(List<DmnFile.Node> nodes) {
        Map<String, Integer> depths = new HashMap<>();
        for (int pass = 0; pass < nodes.size(); pass++) {
            for (DmnFile.Node node : nodes) {
                int deepest = node.requires().stream()
                        .mapToInt(name -> depths.getOrDefault(name, -1))
                        .max()
                        .orElse(-1);
                depths.put(node.name(), Math.min(nodes.size(), deepest + 1));
            }
        }
        return depths;
    }

    private static List<Box> sources(DmnFile.Node node, Map<String, Box> drawn) {
        return node.requires().stream().map(drawn::get).filter(Objects::nonNull).toList();
    }

    /** It runs level until the last gap, and so passes behind the boxes of any column that it skips. */
    private static String arrow(Box from, Box to) {
        int fromY = from.y() + BOX_HEIGHT / 2;
        int toY = to.y() + BOX_HEIGHT / 2;
        int turn = to.x() - (COLUMN - BOX_WIDTH);
        int middle = (turn + to.x()) / 2;
        return "M%d %d H%d C%d %d %d %d %d %d"
                .formatted(from.x() + BOX_WIDTH, fromY, turn, middle, fromY, middle, toY, to.x() - 2, toY);
    }
}
