package org.initio.editor.session;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.plugin.structure.Structure;

/** The source of each frame in a window, for as long as the editor keeps the frame. */
final class Sources {
  private final Canvas canvas;
  private final Map<Object, Source> ofFrame = Collections.synchronizedMap(new WeakHashMap<>());

  Sources(Canvas canvas) {
    this.canvas = canvas;
  }

  /** The source must not refer to the frame, which {@link Drawing#detached} sees to. */
  void put(Drawing onCanvas, Source source) {
    ofFrame.put(canvas.frameOf(onCanvas), source);
  }

  Optional<Source> of(Drawing onCanvas) {
    return Optional.ofNullable(ofFrame.get(canvas.frameOf(onCanvas)));
  }

  /** The molecule on the canvas, with what its source says about it. */
  Drawing read() {
    Drawing now = canvas.read();
    return of(now).map(source -> source.describe(now)).orElse(now);
  }

  /** See {@link Source#replacement}. */
  Optional<Structure> replacement(Drawing onCanvas) {
    return of(onCanvas).flatMap(source -> source.replacement(onCanvas));
  }
}
