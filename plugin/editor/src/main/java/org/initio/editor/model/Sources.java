package org.initio.editor.model;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.plugin.structure.Structure;

/** The source of each frame in a window, for as long as the editor keeps the frame. */
public final class Sources {
  private final Canvas canvas;
  private final Map<Object, Source> ofFrame = Collections.synchronizedMap(new WeakHashMap<>());

  private record Named(Drawing molecule, String name) {}

  private final Map<Object, Named> names = Collections.synchronizedMap(new WeakHashMap<>());

  public Sources(Canvas canvas) {
    this.canvas = canvas;
  }

  /** The source must hold a {@link Drawing#detached} copy, or the frame is never collected. */
  public void put(Drawing onCanvas, Source source) {
    ofFrame.put(canvas.frameOf(onCanvas), source);
  }

  public Optional<Source> of(Drawing onCanvas) {
    return Optional.ofNullable(ofFrame.get(canvas.frameOf(onCanvas)));
  }

  /** Notes what the user calls this molecule. */
  public void name(Drawing onCanvas, String name) {
    names.put(canvas.frameOf(onCanvas), new Named(onCanvas.detached(), name));
  }

  /** User's text. Empty if the molecule had no name, or has been changed into another. */
  public Optional<String> nameOf(Drawing onCanvas) {
    return Optional.ofNullable(names.get(canvas.frameOf(onCanvas)))
        .filter(named -> named.molecule.isSameMolecule(onCanvas))
        .map(Named::name);
  }

  /** The molecule on the canvas, with what its source says about it. */
  public Drawing read() {
    Drawing now = canvas.read();
    return of(now).map(source -> source.describe(now)).orElse(now);
  }

  /** See {@link Source#replacement}. */
  public Optional<Structure> replacement(Drawing onCanvas) {
    return of(onCanvas).flatMap(source -> source.replacement(onCanvas));
  }
}
