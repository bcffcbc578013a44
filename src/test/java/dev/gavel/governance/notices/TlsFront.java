package dev.gavel.governance.notices;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;

/** Puts TLS before a test's mail server: at once, or after STARTTLS, which GreenMail does not speak. */
final class TlsFront implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
    private final ExecutorService threads = Executors.newCachedThreadPool();

    TlsFront(SSLContext tls, boolean startTls, int serverPort) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                threads.submit(() -> relay(client, tls, startTls, serverPort));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }

    private long relay(Socket client, SSLContext tls, boolean startTls, int serverPort) throws IOException {
        try (client;
                Socket server = new Socket("127.0.0.1", serverPort)) {
            if (startTls) {
                line(server);
                say(client, "220 front");
                line(client);
                say(client, "250-front\r\n250 STARTTLS");
                if (!line(client).equals("STARTTLS")) {
                    return 0;
                }
                say(client, "220 Go ahead");
            }
            Socket secure = tls.getSocketFactory().createSocket(client, null, true);
            threads.submit(() -> server.getInputStream().transferTo(secure.getOutputStream()));
            return secure.getInputStream().transferTo(server.getOutputStream());
        }
    }

    private static void say(Socket to, String words) throws IOException {
        to.getOutputStream().write((words + "\r\n").getBytes(US_ASCII));
    }

    /** Unbuffered, so that nothing of the handshake is read with it. */
    private static String line(Socket from) throws IOException {
        StringBuilder line = new StringBuilder();
        InputStream in = from.getInputStream();
        for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
