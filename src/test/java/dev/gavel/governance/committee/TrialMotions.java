package dev.gavel.governance.committee;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import dev.gavel.governance.platform.Conflict;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Component;

/** A kind of motion that only notes what it was told. One whose subject starts with "stale" refuses to carry. */
@Component
public class TrialMotions implements MotionKind {
    private final List<String> heard = new CopyOnWriteArrayList<>();

    public static Matter about(String index, String title) {
        return matter(index, UUID.randomUUID().toString(), title);
    }

    static Matter matter(String index, String subject, String content) {
        return Matter.of("trial", subject, content, Sha256.of(content.getBytes(UTF_8)), "/motions")
                .about(index);
    }

    List<String> heardOf(Motion motion) {
        String prefix = motion.id() + " ";
        return heard.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }

    @Override
    public String code() {
        return "trial";
    }

    @Override
    public String label() {
        return "Trial";
    }

    @Override
    public void carried(Motion motion) {
        if (motion.subject().startsWith("stale")) {
            throw new Conflict("The content is out of date.");
        }
        heard.add(motion.id() + " carried");
    }

    @Override
    public void lapsed(Motion motion) {
        heard.add(motion.id() + " " + motion.state());
    }
}
