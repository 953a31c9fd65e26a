package org.isocube.mpi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Two hosts on this machine: network namespaces with names of their own, joined by one virtual
 * cable and by nothing else. Host 1 runs mpirun.
 */
final class TwoHosts implements AutoCloseable {
  /** Reserved for examples by RFC 5737. The addresses exist only inside the namespaces. */
  private static final String NETWORK = "192.0.2.";

  private final String prefix = "isocube-" + UUID.randomUUID() + "-";
  private final List<String> made = new ArrayList<>();

  /** Skips the test where namespaces cannot be made, as without root. */
  void connect() throws IOException, InterruptedException {
    for (int host = 1; host <= 2; host++) {
      orSkip("ip netns add " + prefix + host);
      made.add(prefix + host);
    }
    orSkip(on(1, "unshare --uts hostname host1"));
    orSkip(on(1, "ip link add wire type veth peer name wire netns " + prefix + 2));
    for (int host = 1; host <= 2; host++) {
      output(on(host, "ip address add " + NETWORK + host + "/24 dev wire"));
      output(on(host, "ip link set wire up"));
      output(on(host, "ip link set lo up"));
    }
  }

  /** The words that start a rank on each host, over TCP. A script stands in for ssh. */
  List<String> mpirun(Path folder) throws IOException {
    Path agent = folder.resolve("agent");
    Files.writeString(
        agent,
        "#!/bin/sh\nhost=${1##*.}\nshift\nexec ip netns exec "
            + prefix
            + "$host unshare --uts sh -c \"hostname host$host; $*\"\n");
    assertTrue(agent.toFile().setExecutable(true));
    String options =
        " -q --allow-run-as-root --bind-to none --mca pml ob1 --mca btl self,tcp"
            + " --mca btl_tcp_if_include wire --mca oob_tcp_if_include wire"
            + " --mca plm_rsh_no_tree_spawn 1 --mca if_base_do_not_resolve 1";
    String hosts = " --host " + NETWORK + 1 + "," + NETWORK + 2;
    List<String> words = new ArrayList<>(List.of(on(1, "mpirun" + options + hosts).split(" ")));
    words.addAll(List.of("--mca", "plm_rsh_agent", agent.toString()));
    return words;
  }

  /** The rank that runs on host 2. */
  ProcessHandle farRank() throws IOException, InterruptedException {
    return processes(prefix + 2).stream()
        .filter(process -> process.info().command().orElse("").endsWith("/java"))
        .findFirst()
        .orElseThrow();
  }

  long bytesReceivedByHost2() throws IOException, InterruptedException {
    return Long.parseLong(output(on(2, "cat /sys/class/net/wire/statistics/rx_bytes")));
  }

  @Override
  public void close() throws IOException, InterruptedException {
    for (String namespace : made) {
      processes(namespace).forEach(ProcessHandle::destroyForcibly);
      output("ip netns delete " + namespace);
    }
  }

  private String on(int host, String command) {
    return "ip netns exec " + prefix + host + " " + command;
  }

  private static List<ProcessHandle> processes(String namespace)
      throws IOException, InterruptedException {
    return output("ip netns pids " + namespace)
        .lines()
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
        .toList();
  }

  private static void orSkip(String command) throws IOException, InterruptedException {
    Said said = run(command);
    if (said.status() != 0) {
      System.err.println("Skipping the run on two hosts: " + command + ": " + said.out());
    }
    assumeTrue(said.status() == 0, "network namespaces cannot be made: " + said.out());
  }

  private static String output(String command) throws IOException, InterruptedException {
    Said said = run(command);
    assertEquals(0, said.status(), said::out);
    return said.out();
  }

  /** Through env, so that a missing program is an exit status like any other. */
  private static Said run(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(("env " + command).split(" ")).redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    return new Said(process.waitFor(), out, "");
  }
}
