package dev.gavel.engine.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** The key, text and signature are the example in the documentation of golang.org/x/mod/sumdb/note. */
class SignedNoteTest {
    private static final String PUBLIC = "PeterNeumann+c74f20a3+ARpc2QcUPDhMQegwxbzhKqiBfsVkmqq/LDE4izWy10TW";
    private static final String KEY_FILE =
            "PRIVATE+KEY+PeterNeumann+c74f20a3+AYEKFALVFGyNhPJEMzD1QIDr+Y7hfZx09iUvxdXHKDFz\n" + PUBLIC + "\n";
    private static final String TEXT =
            "If you think cryptography is the answer to your problem,\nthen you don't know what your problem is.\n";
    private static final String NOTE = TEXT
            + "\n— PeterNeumann x08go/ZJkuBS9UG/SffcvIAQxVBtiFupLLr8pAcElZInNIuGUgYN1FFYC2pZSNXgKvqfqdngotpRZb6KE6RyyBwJnAM=\n";

    @Test
    void keysAndSignaturesAreThoseOfTheReferenceImplementation() {
        assertThat(SigningKey.parse(KEY_FILE).signText(TEXT)).isEqualTo(NOTE);
        assertThat(SigningKey.parse(KEY_FILE).secretText()).isEqualTo(KEY_FILE);
        assertThat(VerifierKey.parse(PUBLIC).signedText(NOTE)).isEqualTo(TEXT);
    }

    @Test
    void aWitnessMayAddItsOwnSignature() {
        String witnessed = NOTE + SigningKey.generate("witness").signText(TEXT).substring(TEXT.length() + 1);
        assertThat(VerifierKey.parse(PUBLIC).signedText(witnessed)).isEqualTo(TEXT);
    }

    @Test
    void changedTextAndAnotherKeyOfTheSameNameAreRefused() {
        assertThatThrownBy(() -> VerifierKey.parse(PUBLIC).signedText(NOTE.replace("answer", "Answer")))
                .hasMessageContaining("no valid signature");
        assertThatThrownBy(() -> SigningKey.generate("PeterNeumann").verifier().signedText(NOTE))
                .hasMessageContaining("no valid signature");
        assertThatThrownBy(() -> VerifierKey.parse(PUBLIC.replace("c74f", "d74f")))
                .hasMessageContaining("id that it states");
    }
}
