package org.isocube.bench.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows under a caption, as Markdown and as CSV. A double is shown to three digits. */
public final class Table {
  private static final MathContext DIGITS = new MathContext(3);

  private final String caption;
  private final List<String> header;
  private final List<List<Object>> rows = new ArrayList<>();

  /** A list among the columns stands for its elements. */
  public Table(String caption, Object... columns) {
    this.caption = caption;
    header = flat(columns).stream().map(Object::toString).toList();
  }

  /** A list among the cells stands for its elements. Cells left out at the end are empty. */
  public Table row(Object... cells) {
    List<Object> row = flat(cells);
    if (row.size() > header.size()) {
      throw new IllegalArgumentException("more cells than columns: " + row);
    }
    while (row.size() < header.size()) {
      row.add("");
    }
    rows.add(row);
    return this;
  }

  private static List<Object> flat(Object[] cells) {
    List<Object> flat = new ArrayList<>();
    for (Object cell : cells) {
      flat.addAll(cell instanceof List<?> list ? list : List.of(cell));
    }
    return flat;
  }

  public String markdown() {
    StringBuilder text = new StringBuilder(caption).append("\n\n").append(line(header.stream()));
    text.append("|---|").append("---:|".repeat(header.size() - 1)).append('\n');
    rows.forEach(row -> text.append(line(row.stream().map(Table::readable))));
    return text.toString();
  }

  private static String line(Stream<String> cells) {
    return "| " + String.join(" | ", cells.map(c -> c.replace("|", "\\|")).toList()) + " |\n";
  }

  private static String readable(Object cell) {
    return cell instanceof Long || cell instanceof Integer
        ? String.format(Locale.ROOT, "%,d", ((Number) cell).longValue())
        : plain(cell);
  }

  public String csv() throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer =
        CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(text)) {
      printer.printRecord(header.stream().map(Table::unmarked));
      for (List<Object> row : rows) {
        printer.printRecord(row.stream().map(Table::unmarked));
      }
    }
    return text.toString();
  }

  private static String unmarked(Object cell) {
    return plain(cell).replaceAll("`|\\*\\*", "");
  }

  /** The text of a cell. Digits before the point are never rounded away. */
  public static String plain(Object cell) {
    if (!(cell instanceof Double number)) {
      return cell.toString();
    }
    return Math.abs(number) >= 100
        ? Long.toString(Math.round(number))
        : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
