package org.isocube.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.isocube.cli.Run;
import org.isocube.generate.Families;
import org.isocube.testing.Mutants;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
  private static final byte[] FORMULA = bytes(Families.text("php 30 29 1 --bare"));

  @TempDir Path folder;

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private static byte[] unpacked(byte[] packed) throws IOException {
    try (InputStream in = Source.of("f", packed).open()) {
      return in.readAllBytes();
    }
  }

  private static String refusal(byte[] packed) {
    return assertThrows(IOException.class, () -> unpacked(packed)).getMessage();
  }

  /** What the real program writes. A last word "file" hands it a file, whose size it then knows. */
  private byte[] packedBy(String command, byte[] content) throws Exception {
    List<String> words = List.of(command.split(" "));
    Outside.tool(words.get(0));
    Path file = Files.write(folder.resolve("file"), content);
    Process process =
        new ProcessBuilder(words).directory(folder.toFile()).redirectInput(file.toFile()).start();
    byte[] packed = process.getInputStream().readAllBytes();
    assertEquals(0, process.waitFor());
    return packed;
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(archive)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(name.equals("a/f.cnf") ? FORMULA : bytes(name.endsWith("/") ? "" : "hello"));
      }
    }
    return archive.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "unit.cnf.zst, 10, s SATISFIABLE",
    "unit.cnf.lzma, 10, s SATISFIABLE",
    "unit.tar.gz, 1, this is a tar archive"
  })
  void files(String file, int status, String said) {
    Run run = Run.of("solve", Outside.root().resolve("testdata/faults/" + file));
    assertEquals(status, run.status());
    assertTrue((run.out() + run.err()).contains(said), run::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zstd -c",
        "zstd -c -12 file",
        "zstd -c --fast --no-check",
        "zstd -c --long",
        "pzstd -c -p 1",
        "xz -c -1 --format=lzma"
      })
  void readWholeOrNotAtAll(String command) throws Exception {
    byte[] packed = packedBy(command, FORMULA);
    assertArrayEquals(FORMULA, unpacked(packed));
    for (int length = packed.length - 1; length > 20; length -= 1 + (packed.length - length) / 2) {
      refusal(Arrays.copyOf(packed, length));
    }
    byte[] twice = Arrays.copyOf(packed, 2 * packed.length);
    System.arraycopy(packed, 0, twice, packed.length, packed.length);
    if (command.contains("lzma")) {
      assertTrue(refusal(twice).contains("more data"));
    } else {
      assertEquals(2 * FORMULA.length, unpacked(twice).length);
    }
  }

  @Test
  void aMatchBeyondTheWindowIsNamed() throws Exception {
    byte[] content = new byte[10 << 20];
    byte[] noise = new byte[1 << 16];
    new Random(1).nextBytes(noise);
    System.arraycopy(noise, 0, content, 0, noise.length);
    assertArrayEquals(content, unpacked(packedBy("zstd -c --long file", content)));
    System.arraycopy(noise, 0, content, content.length - noise.length, noise.length);
    assertTrue(refusal(packedBy("zstd -c --long --no-check file", content)).contains("window"));
  }

  @Test
  void aZipMustHoldOneFile() throws IOException {
    assertArrayEquals(FORMULA, unpacked(zip("a/", "a/f.cnf", "__MACOSX/a/._f.cnf")));
    assertTrue(refusal(zip("a/")).contains("no file"));
    for (byte[] archive : List.of(zip("README", "a/f.cnf"), zip("a/f.cnf", "README"))) {
      String message = Run.withInput(archive, "solve").err();
      assertTrue(message.matches("<stdin>:1: .*zip archive holds several files.*\n"), message);
    }
  }

  @Test
  void anyBytesEndInTextOrAnError() throws Exception {
    byte[] small = Arrays.copyOf(FORMULA, 3000);
    List<String> samples = new ArrayList<>(List.of(new String(zip("f"), ISO_8859_1)));
    for (String command : List.of("zstd -c", "pzstd -c -p 1", "xz -c -0 --format=lzma")) {
      samples.add(new String(packedBy(command, small), ISO_8859_1));
    }
    int refused = 0;
    for (byte[] mutant : Mutants.of(samples, "\0\1\u00ff", 400)) {
      try {
        unpacked(mutant);
      } catch (IOException e) {
        refused++;
      }
    }
    assertTrue(refused > 100);
  }

  /** The filler, in gzip members of 4 MiB. */
  private static byte[] bomb(String start, String filler, int members) throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    bomb.write(Samples.compressed("gz", bytes(start)));
    byte[] member = Samples.compressed("gz", bytes(filler.repeat((4 << 20) / filler.length())));
    for (int i = 0; i < members; i++) {
      bomb.write(member);
    }
    return bomb.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "solve, p cnf 1 1/, ' ', 400 times its size",
    "solve, p cnf 2 1/, 1 -2 0/, has more than 1000001",
    "verify - /dev/null, p cnf 2 1/, 1 -2 0/, has more than 1000001",
    "aut, '', ' ', 400 times its size"
  })
  void aFileThatUnpacksWithoutEndIsRefusedEarly(
      String command, String start, String filler, String cause) throws IOException {
    Run run =
        Run.withInput(
            bomb(start.replace('/', '\n'), filler.replace('/', '\n'), 1024),
            (Object[]) command.split(" "));
    assertEquals(1, run.status());
    assertTrue(run.err().matches("<stdin>:\\d+: .*" + cause + ".*--lenient.*\n"), run.err());
  }

  @Test
  void lenientLiftsThatLimit() throws IOException {
    byte[] formula = bomb("p cnf 1 0\n", " ", 9);
    assertEquals(1, Run.withInput(formula, "solve").status());
    assertEquals(10, Run.withInput(formula, "solve", "--lenient").status());
    assertEquals(0, Run.withInput(bomb("Bg", " ", 9), "aut", "--lenient").status());
  }

  @Test
  void layersDoNotMultiplyTheLimit() throws IOException {
    try (InputStream in = Source.of("f", Samples.compressed("gz", bomb("", " ", 9))).open()) {
      assertThrows(IOException.class, () -> in.transferTo(OutputStream.nullOutputStream()));
    }
  }
}
