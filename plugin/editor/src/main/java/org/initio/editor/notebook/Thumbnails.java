package org.initio.editor.notebook;

import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.initio.plugin.notebook.NotebookEntry;

/** The pictures of the rows that have been in view lately. Used on the event thread. */
final class Thumbnails {
  private static final int MOST_HELD = 100;
  private static final int MOST_PIXELS = 256;

  /** A PNG file has its width here, and then its height. */
  private static final int WIDTH_OFFSET = 16;

  private final Map<String, CompletableFuture<Optional<BufferedImage>>> held =
      new LinkedHashMap<>(MOST_HELD, 0.75f, true);
  private final Autosave autosave;
  private final Runnable arrived;

  Thumbnails(Autosave autosave, Runnable arrived) {
    this.autosave = autosave;
    this.arrived = arrived;
  }

  /** Empty until it has been read, and for a picture that is missing or damaged. */
  Optional<BufferedImage> of(NotebookEntry entry) {
    CompletableFuture<Optional<BufferedImage>> picture =
        held.computeIfAbsent(entry.id(), this::load);
    if (held.size() > MOST_HELD) {
      held.remove(held.keySet().iterator().next());
    }
    return picture.getNow(Optional.empty());
  }

  private CompletableFuture<Optional<BufferedImage>> load(String id) {
    return autosave
        .picture(id)
        .thenApply(png -> png.flatMap(Thumbnails::decode))
        .exceptionally(damage -> Optional.empty())
        .whenCompleteAsync((picture, none) -> arrived.run(), EventQueue::invokeLater);
  }

  private static Optional<BufferedImage> decode(byte[] png) {
    ByteBuffer header = ByteBuffer.wrap(png);
    if (Math.max(header.getInt(WIDTH_OFFSET), header.getInt(WIDTH_OFFSET + 4)) > MOST_PIXELS) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png))));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
