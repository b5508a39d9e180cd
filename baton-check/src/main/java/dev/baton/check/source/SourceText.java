package dev.baton.check.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, however an editor saved it.
 *
 * @param guessed whether the file is no Unicode, names no encoding, and was taken for Windows-1252
 */
public record SourceText(String text, boolean guessed) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** UTF-32 comes before UTF-16 because its mark begins in the same way. */
  private static final List<Charset> UNICODE =
      List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);

  public static SourceText read(Path file) throws IOException {
    return decode(Files.readAllBytes(file), null);
  }

  /**
   * Decodes by the byte-order mark if there is one, and else as the first that fits of UTF-16,
   * UTF-8 and a legacy encoding.
   *
   * @param legacy the encoding of a file that is no Unicode, if the user has named one
   */
  public static SourceText decode(byte[] bytes, @Nullable Charset legacy) {
    for (Charset charset : UNICODE) {
      ByteBuffer mark = charset.encode(BYTE_ORDER_MARK);
      int length = mark.remaining();
      if (bytes.length >= length && ByteBuffer.wrap(bytes, 0, length).equals(mark)) {
        return new SourceText(new String(bytes, length, bytes.length - length, charset), false);
      }
    }
    // Java and JSON begin with an ASCII character, of which UTF-16 makes one zero byte.
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return new SourceText(new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE), false);
    }
    try {
      return new SourceText(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), false);
    } catch (CharacterCodingException notUtf8) {
      return legacy == null
          ? new SourceText(new String(bytes, Charset.forName("windows-1252")), true)
          : new SourceText(new String(bytes, legacy), false);
    }
  }
}
