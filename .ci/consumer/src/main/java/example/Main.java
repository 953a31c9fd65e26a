package example;

import java.io.IOException;
import java.nio.file.Path;
import org.isocube.Input;
import org.isocube.Reduction;
import org.isocube.canon.Graph;

/** Prints the number of classes of an input file, and the order of a path's group. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    long classes = Reduction.of(Input.of(Path.of(args[0]))).count();
    Graph path = Graph.undirected(3).edge(0, 1).edge(1, 2).build();
    System.out.println(classes + " " + path.automorphismGroup().order());
  }
}
