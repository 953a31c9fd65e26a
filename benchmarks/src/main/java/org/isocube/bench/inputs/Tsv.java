package org.isocube.bench.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isocube.input.Source;

/** Tables of tab-separated values with a header, and comments after {@code #}. */
public final class Tsv {
  private static final CSVFormat FORMAT =
      CSVFormat.TDF
          .builder()
          .setHeader()
          .setAllowMissingColumnNames(true)
          .setCommentMarker('#')
          .get();

  private Tsv() {}

  /** A table of our own, from the resources of this package. */
  public static List<Map<String, String>> resource(String name) throws IOException {
    try (InputStream in = Tsv.class.getResourceAsStream(name + ".tsv")) {
      return read(name, in);
    }
  }

  /** A user's table, each row of which must have the given columns. */
  public static List<Map<String, String>> file(Path file, String... columns) throws IOException {
    try (InputStream in = Source.of(file).open()) {
      return read(file.toString(), in, columns);
    }
  }

  private static List<Map<String, String>> read(String name, InputStream in, String... columns)
      throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(in, StandardCharsets.UTF_8, FORMAT)) {
      for (CSVRecord record : parser) {
        if (record.stream().allMatch(String::isBlank)) {
          continue;
        }
        for (String column : columns) {
          if (!record.isSet(column) || record.get(column).isEmpty()) {
            String cause = "no tab-separated column '" + column + "' has a value here";
            throw new IOException(name + ":" + parser.getCurrentLineNumber() + ": " + cause);
          }
        }
        rows.add(record.toMap());
      }
    } catch (CSVException | UncheckedIOException | IllegalArgumentException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
    if (rows.isEmpty()) {
      throw new IOException(name + ": the table has no rows");
    }
    return rows;
  }

  /** Empty if the row has no such cell. */
  public static String cell(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  public static List<String> cells(Map<String, String> row, String... columns) {
    return List.of(columns).stream().map(column -> cell(row, column)).toList();
  }
}
