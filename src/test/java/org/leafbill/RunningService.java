package org.leafbill;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The packaged service, with its built-in rules, as a child process on a free loopback port. For *IT tests. */
public final class RunningService implements AutoCloseable {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final String TOKEN = "a-token-for-the-tests-of-the-package";
    public static final Duration PATIENCE = Duration.ofMinutes(5);
    public static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path folder;
    private final List<String> arguments = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>(Map.of("LEAFBILL_TOKEN", TOKEN));
    private List<String> options = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    private @Nullable Process process;
    private volatile int port;

    /** How a command ended, and all that it printed. */
    public record Ended(int code, String output) {}

    /** A service that will run in this folder, and keep its data and log there. */
    public RunningService(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** Adds arguments of {@code serve}. */
    public RunningService arguments(String... more) {
        arguments.addAll(List.of(more));
        return this;
    }

    /** Replaces the JVM's options, which otherwise favour a quick start. */
    public RunningService java(String... others) {
        options = List.of(others);
        return this;
    }

    public RunningService environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Starts it, or starts it again on a new port, and waits until it is ready. */
    public RunningService start() throws IOException, InterruptedException {
        kill();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        List<String> serve = new ArrayList<>(List.of("serve", "--port", Integer.toString(port)));
        serve.addAll(arguments);
        Path log = folder.resolve("service.log");
        Process started = launch(serve, log);
        process = started;
        Instant limit = Instant.now().plus(PATIENCE);
        while (!isReady()) {
            if (started.waitFor(100, TimeUnit.MILLISECONDS) || Instant.now().isAfter(limit)) {
                kill();
                throw new IllegalStateException("The service did not start:\n" + Files.readString(log));
            }
        }
        return this;
    }

    /** The folder of its embedded database. */
    public Path data() {
        return folder.resolve("leafbill-data");
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    /** A request that carries the token. */
    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path)))
                .timeout(PATIENCE)
                .header("Authorization", "Bearer " + TOKEN);
    }

    public HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return HTTP.send(request(path).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Sends YAML or JSON, with any further headers as names and values in turn. */
    public HttpResponse<String> send(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = request(path)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/yaml");
        if (headers.length > 0) {
            request.headers(headers);
        }
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Runs another command of the package, in the same folder and environment. */
    public Ended command(String... words) throws IOException, InterruptedException {
        Path log = folder.resolve("command.log");
        Process command = launch(List.of(words), log);
        try {
            command.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            return new Ended(command.exitValue(), Files.readString(log));
        } finally {
            command.destroyForcibly();
        }
    }

    /** Ends it as {@code kill -9} does. */
    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Asks it to end, and waits until it has. */
    public void stop() throws InterruptedException {
        if (process != null) {
            process.destroy();
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw new IllegalStateException("The service did not stop when asked.");
            }
        }
    }

    @Override
    public void close() {
        kill();
    }

    private boolean isReady() throws InterruptedException {
        try {
            return get("/q/health/ready").statusCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    private Process launch(List<String> words, Path log) throws IOException {
        List<String> line = new ArrayList<>(options);
        line.add(0, JAVA);
        line.addAll(List.of(
                "-Dleafbill.cache=" + System.getProperty("leafbill.cache"),
                "-jar",
                System.getProperty("leafbill.jar")));
        line.addAll(words);
        ProcessBuilder builder = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("LEAFBILL_"));
        builder.environment().putAll(environment);
        return builder.start();
    }
}
