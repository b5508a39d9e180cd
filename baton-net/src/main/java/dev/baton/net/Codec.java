package dev.baton.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import dev.baton.net.json.Handles;
import dev.baton.net.json.Json;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the messages of a port become bytes and back. Both ends of a port must use the same form.
 *
 * @param <T> the type of the messages
 */
public final class Codec<T> {
  private final BiFunction<T, Handles, byte[]> encoder;
  private final BiFunction<byte[], Handles, @Nullable T> decoder;
  private final @Nullable Json json;

  private Codec(
      BiFunction<T, Handles, byte[]> encoder,
      BiFunction<byte[], Handles, @Nullable T> decoder,
      @Nullable Json json) {
    this.encoder = encoder;
    this.decoder = decoder;
    this.json = json;
  }

  /**
   * Bytes as they are. A send copies them.
   *
   * @return the codec
   */
  public static Codec<byte[]> bytes() {
    return of(byte[]::clone, bytes -> bytes);
  }

  /**
   * Text as UTF-8. Malformed text is refused, never mended.
   *
   * @return the codec
   */
  public static Codec<String> text() {
    return of(Codec::toUtf8, Codec::fromUtf8);
  }

  /**
   * Protocol buffers.
   *
   * @param <M> the generated class
   * @param parser what that class's {@code parser()} gives
   * @return the codec
   */
  public static <M extends MessageLite> Codec<M> protobuf(Parser<M> parser) {
    requireNonNull(parser, "parser");
    return of(
        MessageLite::toByteArray,
        bytes -> {
          try {
            return parser.parseFrom(bytes);
          } catch (InvalidProtocolBufferException malformed) {
            throw new IllegalArgumentException(malformed.getMessage(), malformed);
          }
        });
  }

  /**
   * JSON. The type may be built from primitives and their boxes, {@code String}, enums, records
   * without type parameters, sealed interfaces, arrays, {@code List}, {@code Set}, {@code Map} with
   * strings for keys, {@code SendPort} and {@code Capability}. Values may nest 64 deep. A port or a
   * capability arrives as one that leads to the original.
   *
   * @param <T> the type of the messages
   * @param type its class
   * @return the codec
   * @throws IllegalArgumentException if the type holds any other, which the message names
   */
  public static <T> Codec<T> json(Class<T> type) {
    return json(Json.of(type));
  }

  @SuppressWarnings("unchecked") // The form was made from T.
  static <T> Codec<T> json(Json form) {
    return new Codec<>(
        (value, handles) -> writeJson(form, value, handles),
        (bytes, handles) -> (T) readJson(form, bytes, handles),
        form);
  }

  /**
   * A form of your own. An exception from the encoder goes to the sender; one from the decoder
   * fails the link that the message came on.
   *
   * @param <T> the type of the messages
   * @param encoder gives an array that nothing will change afterwards
   * @param decoder may keep the array that it is given
   * @return the codec
   */
  public static <T> Codec<T> of(
      Function<? super T, byte[]> encoder, Function<byte[], ? extends T> decoder) {
    requireNonNull(encoder, "encoder");
    requireNonNull(decoder, "decoder");
    return new Codec<>(
        (value, handles) -> encoder.apply(value), (bytes, handles) -> decoder.apply(bytes), null);
  }

  byte[] encode(T message, Handles handles) {
    return requireNonNull(encoder.apply(message, handles), "the encoder gave null");
  }

  T decode(byte[] bytes, Handles handles) {
    T message = decoder.apply(bytes, handles);
    if (message == null) {
      throw new IllegalArgumentException("null is no message");
    }
    return message;
  }

  /** Whether this is the JSON codec of that form's type. */
  boolean isJson(Json form) {
    return json != null && json.typeName().equals(form.typeName());
  }

  static byte[] writeJson(Json form, @Nullable Object value, Handles handles) {
    return toUtf8(form.write(value, handles));
  }

  static @Nullable Object readJson(Json form, byte[] bytes, Handles handles) {
    return form.read(fromUtf8(bytes), handles);
  }

  private static byte[] toUtf8(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (Character.isSurrogate(next)) {
        if (!Character.isSupplementaryCodePoint(text.codePointAt(i))) {
          throw new IllegalArgumentException("the text holds half of a surrogate pair, at " + i);
        }
        i++;
      }
    }
    return bytes;
  }

  private static String fromUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    // The constructor turns what is malformed into U+FFFD, which a sender may also have meant.
    if (text.indexOf(0xFFFD) >= 0 && !Arrays.equals(bytes, text.getBytes(UTF_8))) {
      throw new IllegalArgumentException("the text is not UTF-8");
    }
    return text;
  }
}
