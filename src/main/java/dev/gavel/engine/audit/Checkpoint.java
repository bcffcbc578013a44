package dev.gavel.engine.audit;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The body of a C2SP tlog-checkpoint.
 *
 * @param origin the log's name, which is also its key's
 * @param root the tree's root in base64
 */
public record Checkpoint(String origin, long size, String root) {
    private static final Pattern BODY = Pattern.compile("([^\\n]+)\\n(0|[1-9][0-9]{0,17})\\n([A-Za-z0-9+/]{43}=)\\n");

    static Checkpoint of(String origin, MerkleTree tree) {
        return new Checkpoint(origin, tree.size(), Base64.getEncoder().encodeToString(tree.root()));
    }

    static Checkpoint parse(String body) {
        Matcher lines = BODY.matcher(body);
        if (!lines.matches()) {
            throw new Unverified("The checkpoint is not three lines: origin, size and root.");
        }
        return new Checkpoint(lines.group(1), Long.parseLong(lines.group(2)), lines.group(3));
    }

    public boolean describes(MerkleTree tree) {
        return equals(of(origin, tree));
    }

    String body() {
        return origin + "\n" + size + "\n" + root + "\n";
    }

    byte[] rootBytes() {
        return Base64.getDecoder().decode(root);
    }
}
