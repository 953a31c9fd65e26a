package org.isocube.solve.backend;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a solver printed, read by the conventions of the SAT competition. */
final class Transcript {
  /** The word of the {@code s} line. */
  enum Status {
    SATISFIABLE,
    UNSATISFIABLE,
    UNKNOWN,
    MISSING
  }

  private static final Pattern REFUTED_CUBE = Pattern.compile("c CUBE (\\d{1,9}) UNSATISFIABLE ");

  private final String solver;
  private final IntArrayList literals = new IntArrayList();
  private final IntSet refutedCubes = new IntOpenHashSet();
  private Status status = Status.MISSING;
  private boolean namesCadical;

  Transcript(String solver, BufferedReader output) throws IOException {
    this.solver = solver;
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      StringTokenizer words = new StringTokenizer(line);
      switch (words.hasMoreTokens() ? words.nextToken() : "") {
        case "s" -> status(line.strip().substring(1).strip());
        case "v" -> values(words);
        case "c" -> comment(line);
        default -> {} // Banners without the "c" are common, and say nothing about the answer.
      }
    }
  }

  /** Adds MiniSat's answer: a word, and then a model's literals. Glucose gives those alone. */
  void readResultFile(BufferedReader result) throws IOException {
    for (String line = result.readLine(); line != null; line = result.readLine()) {
      switch (line.strip()) {
        case "SAT" -> status("SATISFIABLE");
        case "UNSAT" -> status("UNSATISFIABLE");
        case "INDET" -> status("UNKNOWN");
        default -> values(new StringTokenizer(line));
      }
    }
  }

  private void status(String word) {
    Status stated =
        switch (word) {
          case "SATISFIABLE" -> Status.SATISFIABLE;
          case "UNSATISFIABLE" -> Status.UNSATISFIABLE;
          case "UNKNOWN", "INDETERMINATE" -> Status.UNKNOWN;
          default -> throw new SolverException(solver, "printed an 's' line that is no answer");
        };
    if (status != Status.MISSING && status != stated) {
      throw new SolverException(solver, "printed both " + status + " and " + stated);
    }
    status = stated;
  }

  private void values(StringTokenizer words) {
    try {
      while (words.hasMoreTokens()) {
        literals.add(Integer.parseInt(words.nextToken()));
      }
    } catch (NumberFormatException e) {
      throw new SolverException(solver, "printed a 'v' line that is not a list of literals");
    }
  }

  private void comment(String line) {
    namesCadical |= line.contains("CaDiCaL");
    Matcher cube = REFUTED_CUBE.matcher(line);
    if (cube.lookingAt()) {
      refutedCubes.add(Integer.parseInt(cube.group(1)) - 1);
    }
  }

  Status status() {
    return status;
  }

  boolean hasValues() {
    return !literals.isEmpty();
  }

  /** The values of the variables up to {@code variables}. */
  Model model(int variables) {
    return new Model(literals.intStream().filter(literal -> literal <= variables).toArray());
  }

  /** Whether CaDiCaL reported the cube at this position as refuted. */
  boolean refutes(int cube) {
    return refutedCubes.contains(cube);
  }

  boolean namesCadical() {
    return namesCadical;
  }
}
