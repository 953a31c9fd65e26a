package org.isocube.bench.inputs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * The same problem under other numbers and in another order, the prefix's too. A problem with a
 * graph gets new vertex numbers, and any other new variable numbers.
 */
public final class Disguise {
  private final Random random = new Random(1);
  private final boolean hasGraph;
  private final boolean flip;
  private int[] image = {};

  private Disguise(boolean hasGraph, boolean flip) {
    this.hasGraph = hasGraph;
    this.flip = flip;
  }

  /** Takes generated text only. With {@code flip}, a bare CNF has half its variables negated. */
  public static String of(String text, boolean flip) {
    Disguise disguise = new Disguise(text.contains("p edge "), flip);
    List<String> lines = new ArrayList<>();
    int runStart = 0;
    String runKind = "p";
    // Names and shown variables come before the header, which says how many variables there are.
    List<String> annotations = text.lines().filter(line -> line.startsWith("c p ")).toList();
    for (String line : text.lines().filter(line -> !line.startsWith("c p ")).toList()) {
      String[] words = line.strip().split(" ", -1);
      String kind = Character.isLetter(words[0].charAt(0)) ? words[0] : "clause";
      if (!kind.equals(runKind) || kind.equals("p")) {
        Collections.shuffle(lines.subList(runStart, lines.size()), disguise.random);
        runStart = lines.size();
        runKind = kind;
      }
      disguise.renumber(kind, words);
      lines.add(String.join(" ", words));
    }
    Collections.shuffle(lines.subList(runStart, lines.size()), disguise.random);
    lines.addAll(0, annotations.stream().map(disguise::annotation).toList());
    return String.join("\n", lines) + "\n";
  }

  private String annotation(String line) {
    String[] words = line.split(" ", -1);
    map(words, 3, words[2].equals("show") ? words.length - 1 : words[2].equals("name") ? 4 : 3);
    return String.join(" ", words);
  }

  private void renumber(String kind, String[] words) {
    switch (kind) {
      case "p" -> {
        if (words[1].equals(hasGraph ? "edge" : "cnf")) {
          drawImages(Integer.parseInt(words[2]));
        }
      }
      case "clause" -> map(words, 0, hasGraph ? 0 : words.length - 1);
      case "e", "l" -> map(words, 1, words.length);
      default -> map(words, 1, 2);
    }
  }

  private void drawImages(int count) {
    image = Graphs.permutation(count, random);
    for (int i = 0; i < count; i++) {
      image[i] = (image[i] + 1) * (flip && random.nextBoolean() ? -1 : 1);
    }
  }

  private void map(String[] words, int from, int to) {
    for (int i = from; i < to; i++) {
      int number = Integer.parseInt(words[i]);
      words[i] = Integer.toString(Integer.signum(number) * image[Math.abs(number) - 1]);
    }
  }
}
