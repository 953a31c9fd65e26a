package org.isocube.bench.harness;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** Describes the machine, with nothing that changes from run to run. */
public final class Hardware {
  private static final Path PROCESSORS = Path.of("/proc/cpuinfo");

  private Hardware() {}

  public static String describe() throws IOException {
    String processor = System.getProperty("os.arch");
    if (Files.isReadable(PROCESSORS)) {
      processor =
          Files.readAllLines(PROCESSORS).stream()
              .filter(line -> line.startsWith("model name"))
              .map(line -> line.substring(line.indexOf(':') + 1).strip())
              .findFirst()
              .orElse(processor);
    }
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return "%s, %s cores, %s GiB, %s, Java %s"
        .formatted(
            processor,
            Runtime.getRuntime().availableProcessors(),
            Math.round(memory / Math.pow(2, 30)),
            System.getProperty("os.name"),
            System.getProperty("java.version"));
  }
}
