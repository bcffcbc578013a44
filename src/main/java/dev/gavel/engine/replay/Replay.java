package dev.gavel.engine.replay;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.Sha256;
import dev.gavel.engine.rulebook.Rulebook;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Works a determination out again from the content that it names. */
public final class Replay {
    private Replay() {}

    /** The hash of the result. The caller decides whether the rulebook's DRL may run. */
    public static String resultOf(Determination determination, Rulebook rulebook, Contents contents) {
        MessageDigest digest = Sha256.digest();
        OutputStream result = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
        switch (determination.kind()) {
            case ProposalDetermination.KIND ->
                ProposalDetermination.rebalance(determination, rulebook, contents)
                        .propose()
                        .write(result);
            case PublicationReplay.KIND -> digest.update(PublicationReplay.result(determination, rulebook, contents));
            case ReweightingReplay.KIND ->
                digest.update(ReweightingReplay.result(determination, rulebook, contents)
                        .bytes());
            default ->
                throw new BadInput("This version of Gavel cannot replay a determination of the kind \"%s\""
                        .formatted(determination.kind()));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
