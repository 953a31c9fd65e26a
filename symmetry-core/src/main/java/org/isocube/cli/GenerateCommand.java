package org.isocube.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isocube.cli.common.BaseCommand;
import org.isocube.cli.common.Spelling;
import org.isocube.cli.common.Streams;
import org.isocube.cli.common.UsageException;
import org.isocube.generate.Families;
import org.isocube.generate.Instance;
import org.isocube.output.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes an instance of a family. */
@Command(
    customSynopsis = "isocube generate FAMILY ARGS [--bare] [-o FILE]",
    description = {
      "Writes a symmetric instance, with a prefix. Without a formula (run with -ng):",
      "  graphs N [swap]      graphs on N vertices; swap: up to complement",
      "  digraphs N           directed graphs without loops",
      "  tournaments N        tournaments",
      "  functions N [swap]   Boolean functions, up to permuting and negating inputs",
      "  matrices R C Q       R x C over Q values, up to permuting rows and columns",
      "Formulas, with a prefix of K variables; graph adds one (run with -g):",
      "  ramsey S T N K       N vertices, no S-clique, no independent T-set",
      "  php P H K            P pigeons in H holes",
      "  ccp N S T [graph]    N vertices, an S-clique and a T-colouring",
      "  tensor M R ONES SEED [graph]   rank R, modulo 2, of a random M^3 tensor"
    },
    footer = {
      "Examples:",
      "  isocube generate graphs 7 | isocube -ng --count",
      "  isocube generate php 12 11 1 --bare -o php.cnf"
    })
final class GenerateCommand extends BaseCommand {
  @Parameters(hidden = true)
  List<String> words = new ArrayList<>();

  @Option(names = "--bare", description = "write the CNF alone, for other tools")
  boolean bare;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "write here instead of standard output")
  @Nullable Path output;

  @Override
  public int run(Streams streams) throws IOException {
    Instance instance;
    try {
      instance = Families.instance(words);
    } catch (IllegalArgumentException e) {
      boolean unknown = !words.isEmpty() && !Families.names().contains(words.get(0));
      throw new UsageException(
          e.getMessage() + (unknown ? Spelling.suggestion(words.get(0), Families.names()) : ""));
    }
    if (bare && !instance.hasCnf()) {
      throw new UsageException("--bare writes the CNF alone, and " + words.get(0) + " has none");
    }
    try (Destination destination = destination(output, streams)) {
      Writer out = new OutputStreamWriter(destination.stream(), StandardCharsets.US_ASCII);
      instance.write(out, bare);
      out.flush();
      destination.commit();
    }
    return DONE;
  }
}
