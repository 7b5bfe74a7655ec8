package org.cotaxi.simulation.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cotaxi.simulation.cli.Cotaxi;

/** A sweep or a worker under way, here or in a JVM of its own, and what it has said so far. */
record Talk(StringWriter text, CompletableFuture<Integer> exit, Process process) implements AutoCloseable {
    static Talk here(Object... args) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        return here(text, () -> Cotaxi.execute(writer, writer, words(args).toArray(String[]::new)));
    }

    static Talk here(StringWriter text, Supplier<Integer> work) {
        return new Talk(text, CompletableFuture.supplyAsync(work, Talk::onOwnThread), null);
    }

    /** The JVM has the program's classes but not the tests', and a new working directory. */
    static Talk apart(Path directory, Object... args) throws Exception {
        Path tests = Path.of(Talk.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String classpath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).equals(tests)).collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(tool("java"), "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "--sun-misc-unsafe-memory-access=allow",
                "--enable-native-access=ALL-UNNAMED", "-Djava.io.tmpdir=" + directory, "-Dapart=true", "-cp", classpath,
                Cotaxi.class.getName()));
        command.addAll(words(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(Files.createDirectories(directory).toFile());
        builder.environment().put("COTAXI_TLS_PASSWORD", Keys.PASSWORD);
        Process process = builder.redirectErrorStream(true).start();
        StringWriter text = new StringWriter();
        return new Talk(text, CompletableFuture.supplyAsync(() -> {
            process.inputReader().lines().forEach(line -> text.write(line + "\n"));
            return process.onExit().join().exitValue();
        }, Talk::onOwnThread), process);
    }

    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    void until(BooleanSupplier condition) throws InterruptedException {
        for (boolean ended = exit.isDone(); !condition.getAsBoolean(); ended = exit.isDone()) {
            assertThat(ended).as("ended too soon, after saying:%n%s", text).isFalse();
            Thread.sleep(20);
        }
    }

    /** Waits for a pattern, and returns its last group. */
    String await(String regex) throws InterruptedException {
        Pattern pattern = Pattern.compile(regex);
        until(() -> pattern.matcher(text.toString()).find());
        return pattern.matcher(text.toString()).results().map(hit -> hit.group(hit.groupCount())).findFirst()
                .orElseThrow();
    }

    String address() throws InterruptedException {
        return await("--join (\\S+)\\R");
    }

    String endsWith(int code) throws Exception {
        assertThat(exit.get()).as("%s", text).isEqualTo(code);
        return text.toString();
    }

    void signal(String name) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor()).isZero();
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    private static List<String> words(Object... args) {
        return Stream.of(args).map(String::valueOf).toList();
    }

    private static void onOwnThread(Runnable task) {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
    }
}
