package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.EdECPrivateKeySpec;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Ed25519 key that signs a log's checkpoints. */
public final class SigningKey {
    private static final Pattern FILE =
            Pattern.compile("PRIVATE\\+KEY\\+[^\\s+]+\\+[0-9a-f]{8}\\+([A-Za-z0-9+/]{44})\\s+(\\S+)\\s*");

    private final byte[] seed;
    private final VerifierKey verifier;

    private SigningKey(byte[] seed, VerifierKey verifier) {
        this.seed = seed;
        this.verifier = verifier;
    }

    public static SigningKey generate(String origin) {
        if (!origin.matches("[!-~&&[^+]]{1,200}")) {
            throw new BadInput("The log's origin \"" + origin
                    + "\" must be ASCII with no space or plus sign, as in example.com/gavel.");
        }
        try {
            KeyPair pair = KeyPairGenerator.getInstance(VerifierKey.ALGORITHM).generateKeyPair();
            return new SigningKey(
                    ((EdECPrivateKey) pair.getPrivate()).getBytes().orElseThrow(),
                    VerifierKey.of(origin, pair.getPublic()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reads what {@link #secretText} wrote. */
    public static SigningKey parse(String text) {
        Matcher lines = FILE.matcher(text);
        if (!lines.matches()) {
            throw new Unverified("The signing key is not a private key followed by its verifier key.");
        }
        byte[] typed = Base64.getDecoder().decode(lines.group(1));
        SigningKey key = new SigningKey(Arrays.copyOfRange(typed, 1, typed.length), VerifierKey.parse(lines.group(2)));
        key.verifier.open(key.sign(new MerkleTree()));
        return key;
    }

    /** Two lines: the private key as Go's {@code note} package writes it, then the verifier key. */
    public String secretText() {
        return String.join(
                        "+",
                        "PRIVATE+KEY",
                        verifier.name(),
                        HexFormat.of().formatHex(verifier.id()),
                        Base64.getEncoder().encodeToString(VerifierKey.typed(seed)))
                + "\n" + verifier + "\n";
    }

    public VerifierKey verifier() {
        return verifier;
    }

    /** The tree's checkpoint as a signed note. */
    public String sign(MerkleTree tree) {
        return signText(Checkpoint.of(verifier.name(), tree).body());
    }

    String signText(String text) {
        try {
            Signature signature = Signature.getInstance(VerifierKey.ALGORITHM);
            signature.initSign(KeyFactory.getInstance(VerifierKey.ALGORITHM)
                    .generatePrivate(new EdECPrivateKeySpec(NamedParameterSpec.ED25519, seed)));
            signature.update(text.getBytes(UTF_8));
            byte[] signed = ByteBuffer.allocate(VerifierKey.ID_BYTES + 64)
                    .put(verifier.id())
                    .put(signature.sign())
                    .array();
            return text + "\n— " + verifier.name() + " " + Base64.getEncoder().encodeToString(signed) + "\n";
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
