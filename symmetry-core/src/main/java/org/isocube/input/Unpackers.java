package org.isocube.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.isocube.canon.text.Tokenizer;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * The libraries behind {@link Decoded}, apart so that plain input loads none of them. Each stream
 * reads all concatenated members, or fails: none drops the rest of a file.
 */
final class Unpackers {
  private static final int BUFFER = 1 << 16;

  /** A zip's first file is read this far at once, so that a README is not taken for the input. */
  private static final int SMALL_FILE = 1 << 20;

  private interface EndCheck {
    void run() throws IOException;
  }

  private Unpackers() {}

  static InputStream gzip(InputStream in) throws IOException {
    return GzipCompressorInputStream.builder()
        .setInputStream(buffered(in))
        .setDecompressConcatenated(true)
        .get();
  }

  static InputStream xz(InputStream in) throws IOException {
    return new XZInputStream(buffered(in), dictionaryLimit());
  }

  static InputStream lzma(InputStream raw) throws IOException {
    InputStream in = buffered(raw);
    return checked(
        new LZMAInputStream(in, dictionaryLimit()),
        () -> {
          if (in.read() >= 0) {
            throw new IOException("more data follow the lzma stream");
          }
        });
  }

  static InputStream bzip2(InputStream in) throws IOException {
    return new BZip2CompressorInputStream(buffered(in), true);
  }

  static InputStream zstd(InputStream in) {
    return new ZstdInput(buffered(in));
  }

  /** The archive's only file. */
  static InputStream zip(InputStream raw) throws IOException {
    InputStream in = buffered(raw);
    ZipInputStream archive = new ZipInputStream(in, StandardCharsets.ISO_8859_1);
    String first = nextFile(archive);
    if (first == null) {
      throw new IOException("this zip archive holds no file");
    }
    InputStream file =
        checked(
            archive,
            () -> {
              String second = nextFile(archive);
              if (second != null) {
                throw new IOException(
                    "this zip archive holds several files, such as "
                        + Tokenizer.quote(first)
                        + " and "
                        + Tokenizer.quote(second)
                        + "; pipe one through 'unzip -p'");
              }
              // A checkpoint hashes the bytes that were read.
              in.transferTo(OutputStream.nullOutputStream());
            });
    return new SequenceInputStream(new ByteArrayInputStream(file.readNBytes(SMALL_FILE)), file);
  }

  /** Skips folders and what macOS adds. */
  private static @Nullable String nextFile(ZipInputStream archive) throws IOException {
    for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
      String name = entry.getName();
      if (!entry.isDirectory() && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store")) {
        return name;
      }
      // Skipped bytes would escape the limit on unpacking.
      if (archive.skip(SMALL_FILE) == SMALL_FILE) {
        return name;
      }
    }
    return null;
  }

  static InputStream utf8(InputStream in, Charset charset) throws IOException {
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, charset))
        .setCharset(StandardCharsets.UTF_8)
        .get();
  }

  private static InputStream buffered(InputStream in) {
    return new BufferedInputStream(in, BUFFER);
  }

  /** In KiB, so that a header cannot claim the whole heap. */
  private static int dictionaryLimit() {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024);
  }

  /** The stream, with a check that runs once at its end. */
  private static InputStream checked(InputStream in, EndCheck check) {
    return new BlockInput() {
      private boolean ended;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = ended ? -1 : in.read(bytes, offset, length);
        if (count < 0 && !ended) {
          ended = true;
          check.run();
        }
        return count;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }
}
