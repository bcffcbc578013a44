package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.Sha256;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An Ed25519 public key in the C2SP signed-note form, {@code name+id+key}. */
public final class VerifierKey {
    static final String ALGORITHM = "Ed25519";
    static final int ID_BYTES = 4;
    private static final Pattern FORM = Pattern.compile("([^\\s+]+)\\+[0-9a-f]{8}\\+([A-Za-z0-9+/]{44})");
    private static final byte[] X509_PREFIX = HexFormat.of().parseHex("302a300506032b6570032100");

    private final String name;
    private final byte[] key;

    private VerifierKey(String name, byte[] key) {
        this.name = name;
        this.key = key;
    }

    static VerifierKey of(String name, PublicKey key) {
        byte[] encoded = key.getEncoded();
        return new VerifierKey(name, Arrays.copyOfRange(encoded, X509_PREFIX.length, encoded.length));
    }

    public static VerifierKey parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new Unverified("The verifier key is not of the form name+id+key.");
        }
        byte[] typed = Base64.getDecoder().decode(parts.group(2));
        VerifierKey key = new VerifierKey(parts.group(1), Arrays.copyOfRange(typed, 1, typed.length));
        if (!key.toString().equals(text.strip())) {
            throw new Unverified("The verifier key is not an Ed25519 key with the id that it states.");
        }
        return key;
    }

    String name() {
        return name;
    }

    /** SHA-256 of the name and the key, in hex. Its first eight digits are the key's id. */
    public String fingerprint() {
        MessageDigest digest = Sha256.digest();
        digest.update((name + "\n").getBytes(UTF_8));
        return HexFormat.of().formatHex(digest.digest(typed(key)));
    }

    /** The checkpoint in a note that this key signed. */
    public Checkpoint open(String note) {
        Checkpoint checkpoint = Checkpoint.parse(signedText(note));
        if (!checkpoint.origin().equals(name)) {
            throw new Unverified("The checkpoint is of the log " + checkpoint.origin() + ", not of " + name + ".");
        }
        return checkpoint;
    }

    /** The text of a note. Signatures by other keys, such as a witness's, are passed over. */
    String signedText(String note) {
        int gap = note.lastIndexOf("\n\n");
        if (gap < 0 || !note.endsWith("\n")) {
            throw new Unverified("The checkpoint is not a signed note.");
        }
        String text = note.substring(0, gap + 1);
        String start = "— " + name + " ";
        if (note.substring(gap + 2)
                .lines()
                .noneMatch(line -> line.startsWith(start) && signs(line.substring(start.length()), text))) {
            throw new Unverified("The checkpoint has no valid signature by the key " + fingerprint() + ".");
        }
        return text;
    }

    private boolean signs(String base64, String text) {
        try {
            byte[] signed = Base64.getDecoder().decode(base64);
            if (signed.length != ID_BYTES + 64 || !Arrays.equals(signed, 0, ID_BYTES, id(), 0, ID_BYTES)) {
                return false;
            }
            byte[] encoded = ByteBuffer.allocate(X509_PREFIX.length + key.length)
                    .put(X509_PREFIX)
                    .put(key)
                    .array();
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initVerify(KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(encoded)));
            signature.update(text.getBytes(UTF_8));
            return signature.verify(signed, ID_BYTES, signed.length - ID_BYTES);
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }

    byte[] id() {
        return HexFormat.of().parseHex(fingerprint(), 0, 2 * ID_BYTES);
    }

    /** Key material after the byte that stands for Ed25519. */
    static byte[] typed(byte[] material) {
        return ByteBuffer.allocate(1 + material.length)
                .put((byte) 1)
                .put(material)
                .array();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VerifierKey that && name.equals(that.name) && Arrays.equals(key, that.key);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(key);
    }

    @Override
    public String toString() {
        return name + "+" + HexFormat.of().formatHex(id()) + "+"
                + Base64.getEncoder().encodeToString(typed(key));
    }
}
