package org.isocube.names;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isocube.model.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * A prefix whose names are one relation with rows and columns: {@code r(a,b)} or {@code r{a,b}}, or
 * with an entry c, {@code r(a,b,c)}, {@code r((a,b),c)} or {@code r({a,b},c)}. Each of a, b and c
 * is a point or a number.
 */
public final class Grid {
  /** Each class is written whole, however few cells have names. */
  private static final long MAX_CELLS = 1 << 28;

  /**
   * What a true literal says.
   *
   * @param entry the number of c, or 1 where there is none
   */
  public record Cell(int row, int column, String entry) {}

  /** A name taken apart. Those of one relation have the same {@link #pattern}. */
  private record Parts(String pattern, Term row, Term column, @Nullable Term entry, boolean set) {}

  private final PairNames pairs;
  private final int[] prefix;
  private final Parts first;
  private final Object2IntOpenHashMap<Term> rows;
  private final Object2IntOpenHashMap<Term> columns;

  /**
   * Finds the relation of the prefix's first variable.
   *
   * @throws ProblemException unless the prefix has all its variables and no others
   */
  public Grid(PairNames pairs, int[] prefix) {
    this.pairs = pairs;
    this.prefix = prefix;
    int variables = pairs.problem.graph().variables();
    first = leading(prefix.length > 0 ? prefix[0] : variables > 0 ? 0 : -1);
    for (int variable : prefix) {
      if (partsOf(variable).findAny().isEmpty()) {
        throw new ProblemException(
            "needs names of one kind, such as %s, but there is also the variable %s; show fewer"
                .formatted(first.pattern, pairs.problem.variableNames().get(variable)));
      }
    }
    long all = IntStream.range(0, variables).filter(v -> partsOf(v).findAny().isPresent()).count();
    if (all > prefix.length) {
      throw new ProblemException(
          "needs values for all %s variables named like %s, not for %s; see -p and --show"
              .formatted(all, first.pattern, prefix.length));
    }
    rows = axis(first.row, true);
    columns = axis(first.column, false);
    if ((long) rows() * columns() > MAX_CELLS) {
      throw new ProblemException("is limited to " + MAX_CELLS + " cells");
    }
  }

  private Parts leading(int variable) {
    if (variable < 0) {
      // The graph on one point has no variables.
      Term point = Term.point("v", 0);
      return new Parts("edge{v,v}", point, point, null, true);
    }
    for (int value = pairs.values() - 1; value >= 0; value--) {
      Parts parts = parts(pairs.of(variable, value));
      if (parts != null) {
        return parts;
      }
    }
    throw new ProblemException(
        "needs names with a row and a column, such as edge{v0,v1}, not the variable %s; use terms"
            .formatted(pairs.problem.variableNames().get(variable)));
  }

  private static @Nullable Parts parts(@Nullable Term name) {
    if (name == null) {
      return null;
    }
    List<Term> leaves = new ArrayList<>(name.arguments());
    boolean set = name.kind() == Term.Kind.SET;
    if (!set && leaves.size() == 2 && leaves.get(0).arguments().size() == 2) {
      set = leaves.get(0).kind() == Term.Kind.SET;
      leaves.addAll(0, leaves.remove(0).arguments());
    }
    int most = name.kind() == Term.Kind.SET ? 2 : 3;
    if (leaves.size() < 2 || leaves.size() > most || !leaves.stream().allMatch(Grid::isLeaf)) {
      return null;
    }
    if (set && leaves.get(0).word().compareTo(leaves.get(1).word()) > 0) {
      leaves.add(1, leaves.remove(0));
    }
    Term entry = leaves.size() == 3 ? leaves.get(2) : null;
    return new Parts(pattern(name), leaves.get(0), leaves.get(1), entry, set);
  }

  private static boolean isLeaf(Term term) {
    return term.kind() == Term.Kind.POINT || term.kind() == Term.Kind.NUMBER;
  }

  /** As {@link Term#shape}, but with one sign for all numbers. */
  private static String pattern(Term term) {
    if (isLeaf(term)) {
      return term.kind() == Term.Kind.POINT ? term.word() : "#";
    }
    Stream<String> parts = term.arguments().stream().map(Grid::pattern);
    return term.kind() == Term.Kind.SET
        ? parts.sorted().collect(Collectors.joining(",", term.word() + "{", "}"))
        : parts.collect(Collectors.joining(",", term.word() + "(", ")"));
  }

  private @Nullable Parts member(int variable, int value) {
    Parts parts = parts(pairs.of(variable, value));
    return parts != null && parts.pattern.equals(first.pattern) ? parts : null;
  }

  private Stream<Parts> partsOf(int variable) {
    return IntStream.range(0, pairs.values())
        .boxed()
        .flatMap(value -> Stream.ofNullable(member(variable, value)));
  }

  /** The places of all points of a sort, or of the numbers that occur. */
  private Object2IntOpenHashMap<Term> axis(Term sample, boolean ofRows) {
    List<Term> terms =
        sample.kind() == Term.Kind.POINT
            ? pairs.names.points(sample.word())
            : Arrays.stream(prefix)
                .boxed()
                .flatMap(this::partsOf)
                .flatMap(
                    parts ->
                        isSymmetric()
                            ? Stream.of(parts.row, parts.column)
                            : Stream.of(ofRows ? parts.row : parts.column))
                .distinct()
                .sorted(Term.BY_NUMBER)
                .toList();
    Object2IntOpenHashMap<Term> places = new Object2IntOpenHashMap<>();
    terms.forEach(term -> places.put(term, places.size()));
    return places;
  }

  public int rows() {
    return rows.size();
  }

  public int columns() {
    return columns.size();
  }

  /** Whether a cell also stands for its mirror image. */
  public boolean isSymmetric() {
    return first.set && first.row.word().equals(first.column.word());
  }

  public boolean hasEntries() {
    return first.entry != null;
  }

  /** Whether the names are pairs of points of one sort. */
  public boolean isGraph() {
    return !hasEntries()
        && first.row.kind() == Term.Kind.POINT
        && first.row.word().equals(first.column.word());
  }

  /** The names with sorts for points, for a message. */
  public String pattern() {
    return first.pattern;
  }

  /** What this value of the variable at a position of the prefix says; null for nothing. */
  public @Nullable Cell cell(int position, int value) {
    Parts parts = member(prefix[position], value);
    if (parts == null) {
      return null;
    }
    String entry = parts.entry == null ? "1" : parts.entry.number().toString();
    return new Cell(rows.getInt(parts.row), columns.getInt(parts.column), entry);
  }
}
