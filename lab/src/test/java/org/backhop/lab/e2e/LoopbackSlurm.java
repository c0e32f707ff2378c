package org.backhop.lab.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.backhop.lab.run.Tool;

/** A one-node cluster of Debian's own daemons, with all its files and its key in one folder. */
final class LoopbackSlurm {
  private final Path folder;
  private final Path configuration;
  private final List<Process> daemons = new ArrayList<>();

  LoopbackSlurm(Path folder) {
    this.folder = folder;
    configuration = folder.resolve("slurm.conf");
  }

  void start() throws Exception {
    String host = Tool.run(List.of("hostname", "--short")).out().strip();
    assumeTrue(
        InetAddress.getLocalHost().isLoopbackAddress(),
        "Slurm listens on the host name's address, which here is not a loopback one");
    String address = InetAddress.getLocalHost().getHostAddress();
    Files.writeString(
        configuration,
        """
        ClusterName=test
        SlurmctldHost=HOST(ADDRESS)
        SlurmctldPort=%d
        SlurmdPort=%d
        CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
        AuthInfo=socket=FOLDER/munge.socket
        StateSaveLocation=FOLDER/state
        SlurmdSpoolDir=FOLDER/spool
        SlurmctldPidFile=FOLDER/slurmctld.pid
        SlurmdPidFile=FOLDER/slurmd.pid
        ProctrackType=proctrack/linuxproc
        SelectType=select/cons_tres
        SelectTypeParameters=CR_CPU
        SchedulerParameters=batch_sched_delay=0,sched_interval=1
        SlurmdParameters=config_overrides
        MailProg=/bin/true
        NodeName=HOST NodeAddr=ADDRESS CPUs=2
        PartitionName=all Nodes=HOST Default=YES
        """
            .formatted(freePort(), freePort())
            .replace("HOST", host)
            .replace("ADDRESS", address)
            .replace("FOLDER", folder.toString()));
    startMunge();
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", host);
    Launched.await(
        "the node is up; the logs are in " + folder,
        Launched.PATIENCE,
        () -> ask("sinfo", "--noheader", "--format=%t").equals("idle"));
  }

  Map<String, String> environment() {
    return Map.of("SLURM_CONF", configuration.toString());
  }

  /** What one of Slurm's commands prints. */
  String ask(String... command) {
    Stream<String> words = Stream.of("env", "SLURM_CONF=" + configuration);
    return Tool.run(Stream.concat(words, Stream.of(command)).toList()).out().strip();
  }

  void stop() throws InterruptedException {
    for (int i = daemons.size() - 1; i >= 0; i--) {
      Process daemon = daemons.get(i);
      daemon.destroy();
      if (!daemon.waitFor(10, TimeUnit.SECONDS)) {
        daemon.destroyForcibly();
      }
    }
  }

  private void startMunge() throws Exception {
    // munged insists that everyone can reach its socket, and nobody else its key.
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    byte[] secret = new byte[128];
    new SecureRandom().nextBytes(secret);
    Path key = Files.write(Files.createTempFile(folder, "munge", ".key"), secret);
    Path socket = folder.resolve("munge.socket");
    daemon(
        "munged",
        "--foreground",
        "--key-file=" + key,
        "--socket=" + socket,
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    Launched.await("munged is up", Launched.PATIENCE, () -> Files.exists(socket));
  }

  private void daemon(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(command[0] + ".log").toFile());
    builder.environment().putAll(environment());
    daemons.add(builder.start());
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
