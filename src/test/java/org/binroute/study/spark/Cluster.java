package org.binroute.study.spark;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.spi.ToolProvider;
import java.util.stream.StreamSupport;
import org.apache.spark.launcher.JavaModuleOptions;
import org.binroute.study.campaign.ChildJvm;

/**
 * A standalone Spark master and its workers on loopback, started from the jars on the test's class path. Our own classes
 * are not among them: they reach the executors in the submitted jar, as on a real cluster.
 */
final class Cluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    /** Each process lives for seconds, most of which go on loading Spark's classes. */
    private static final String NO_VERIFYING = "-Xverify:none";

    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn128m " + NO_VERIFYING;

    private final Path home;
    private final Path application;
    private final int port;
    private final StringJoiner libraries = new StringJoiner(File.pathSeparator);
    private final List<ChildJvm> processes = new ArrayList<>();

    Cluster(Path home) throws IOException {
        this.home = home;
        application = home.resolve("binroute.jar");
        // Workers insist on this directory, though the jars come from SPARK_DIST_CLASSPATH.
        Files.createDirectories(home.resolve("jars"));
        List<String> pack = new ArrayList<>(List.of("--create", "--no-compress", "--file", application.toString()));

        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path path = Path.of(entry).toAbsolutePath();
            if (entry.endsWith(".jar")) {
                libraries.add(path.toString());
            } else if (Files.exists(path.resolve("org/binroute/Solver.class"))) {
                pack.addAll(List.of("-C", path.toString(), "."));
            } else if (Files.exists(path.resolve("org/binroute/study/page/page.css"))) {
                pack.addAll(List.of("-C", path.toString(), "org/binroute/study/page/page.css"));
            }
        }
        ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack.toArray(String[]::new));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            port = free.getLocalPort();
        }
    }

    /** Spark cannot switch off the master's and the workers' pages, so they get any free port on loopback. */
    void startMaster() throws IOException, InterruptedException {
        start("master", "master.Master", List.of("--host", HOST, "--port", "" + port, "--webui-port", "0"))
                .awaitWhileAlive(this::masterListens);
    }

    ChildJvm startWorker(String name, int cores) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--host", HOST, "--webui-port", "0", "--memory", "1g"));
        arguments.addAll(
                List.of("--cores", "" + cores, "--work-dir", home.resolve(name).toString(), url()));
        return start(name, "worker.Worker", arguments);
    }

    /** What the {@code spark-submit} script runs. No task starts before executors with all these cores are there. */
    ChildJvm submit(int executorCores, int totalCores, List<String> command, String... settings) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--master", url(), "--class", "org.binroute.cli.Main"));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.shuffle.io.retryWait=1s",
                "spark.eventLog.enabled=true",
                "spark.eventLog.compress=false",
                "spark.eventLog.rolling.enabled=false",
                "spark.eventLog.dir="
                        + Files.createDirectories(home.resolve("events")).toUri(),
                "spark.driver.host=" + HOST,
                "spark.driver.bindAddress=" + HOST,
                "spark.executor.cores=" + executorCores,
                "spark.executor.memory=512m",
                "spark.executor.extraJavaOptions=" + QUICK_START + " -Djava.io.tmpdir=" + home,
                "spark.cores.max=" + totalCores,
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=180s")) {
            arguments.addAll(List.of("--conf", setting));
        }
        for (String setting : settings) {
            arguments.addAll(List.of("--conf", setting));
        }
        arguments.add(application.toString());
        arguments.addAll(command);
        return start("driver", "SparkSubmit", arguments);
    }

    /** Spark's own record of the last application, a line of JSON for each event. */
    List<String> events() throws IOException {
        try (DirectoryStream<Path> logs = Files.newDirectoryStream(home.resolve("events"), "app-*")) {
            return Files.readAllLines(StreamSupport.stream(logs.spliterator(), false)
                    .max(Comparator.naturalOrder())
                    .orElseThrow());
        }
    }

    private ChildJvm start(String name, String mainClass, List<String> arguments) throws IOException {
        List<String> java = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        java.addAll(List.of(
                "-Xmx600m", "-Xmn128m", NO_VERIFYING, "-Djava.io.tmpdir=" + home, "-Dspark.master.rest.enabled=false"));
        java.addAll(List.of("-cp", libraries.toString(), "org.apache.spark.deploy." + mainClass));
        java.addAll(arguments);
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_HOME",
                home.toString(),
                "SPARK_DIST_CLASSPATH",
                libraries.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST);
        ChildJvm process = ChildJvm.start(home.resolve(name + ".log"), environment, java);
        processes.add(process);
        return process;
    }

    private String url() {
        return "spark://" + HOST + ":" + port;
    }

    private boolean masterListens() {
        try (Socket socket = new Socket(HOST, port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    @Override
    public void close() {
        processes.forEach(ChildJvm::kill);
    }
}
