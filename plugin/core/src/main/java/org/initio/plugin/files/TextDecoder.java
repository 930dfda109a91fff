package org.initio.plugin.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Turns bytes into text, whichever editor, system or word processor saved them. */
final class TextDecoder {
  private TextDecoder() {}

  static String decode(byte[] bytes) {
    String text = characters(bytes).replace("\r\r\n", "\n").replace("\r\n", "\n");
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      switch (character) {
        // Byte-order marks (in joined files too), zero-width spaces and the DOS end of file.
        case '\uFEFF', '\u200B', '\u001A' -> {}
        case '\r', '\u2028', '\u2029' -> plain.append('\n');
        case '\u00A0', '\u2007', '\u2009', '\u202F', '\u3000' -> plain.append(' ');
        case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\uFE63', '\uFF0D' ->
            plain.append('-');
        default -> plain.append(character);
      }
    }
    return plain.toString();
  }

  /** The UTF-16 or UTF-32 that the bytes, or the first of them, are in. */
  static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static String characters(byte[] bytes) {
    Optional<Charset> wide = wideCharset(bytes);
    if (wide.isPresent()) {
      return new String(bytes, wide.get());
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // A superset of Latin-1. A wrong guess can spoil only a title, since the data are ASCII.
      int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 with no mark shows as a zero in every other byte. */
  private static boolean isMostlyZero(byte[] bytes, int offset) {
    int zeros = 0;
    for (int i = offset; i < bytes.length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > bytes.length / 4;
  }
}
