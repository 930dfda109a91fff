package org.initio.editor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Title;

/**
 * All that is on a canvas at one moment, in a form that can be put back.
 *
 * @param frames none for an empty canvas, and none if it was not read
 * @param shown the place of the frame on display; negative if several are
 * @param isRead false if there were too many atoms to keep
 */
public record Snapshot(List<Frame> frames, int shown, Title title, boolean isRead) {
  /** A MOL text, in which molecules go to the editor, counts atoms and bonds in three digits. */
  public static final int MOST_IN_MOL_TEXT = 999;

  /** A frame as the editor holds it, where it came from, and what the user calls it. */
  public record Frame(Drawing drawing, Optional<Source> source, Optional<String> name) {
    /** A molecule that the plugin has made, and that therefore is its own source. */
    public static Frame own(Drawing drawing) {
      return new Frame(
          drawing, Optional.of(new Source.Matching(drawing.detached())), Optional.empty());
    }

    private Drawing described() {
      return source.map(it -> it.describe(drawing)).orElse(drawing);
    }
  }

  public Snapshot {
    frames = List.copyOf(frames);
  }

  public static Snapshot of(Canvas canvas, Sources sources) {
    Optional<List<Drawing>> read = canvas.frames();
    List<Frame> frames =
        read.orElse(List.of()).stream()
            .map(it -> new Frame(it, sources.of(it), sources.nameOf(it)))
            .toList();
    return new Snapshot(frames, canvas.shownFrame(), canvas.title(), read.isPresent());
  }

  public static boolean fitsMolText(Drawing drawing) {
    return Math.max(drawing.atoms().size(), drawing.bonds().size()) <= MOST_IN_MOL_TEXT;
  }

  public boolean canBeLoaded() {
    return isRead && frames.stream().map(Frame::drawing).allMatch(Snapshot::fitsMolText);
  }

  public int atomCount() {
    return frames.stream().mapToInt(frame -> frame.drawing().atoms().size()).sum();
  }

  /** A copy that keeps none of the editor's objects alive. */
  public Snapshot detached() {
    return new Snapshot(
        frames.stream()
            .map(it -> new Frame(it.drawing().detached(), it.source(), it.name()))
            .toList(),
        shown,
        title,
        isRead);
  }

  public Snapshot showing(int frame) {
    return new Snapshot(frames, frame, title, isRead);
  }

  public Snapshot titled(Title another) {
    return new Snapshot(frames, shown, another, isRead);
  }

  /** With another molecule in the frame on display. One without atoms removes the frame. */
  public Snapshot with(Drawing drawing) {
    List<Frame> changed = new ArrayList<>(frames);
    changed.set(shown, Frame.own(drawing));
    changed.removeIf(frame -> frame.drawing().atoms().isEmpty());
    return new Snapshot(changed, Math.min(shown, changed.size() - 1), title, isRead);
  }

  /** Whether each frame has the atoms and bonds of the other's, wherever they are. */
  public boolean hasSameMolecules(Snapshot other) {
    return isRead
        && other.isRead
        && frames.size() == other.frames.size()
        && IntStream.range(0, frames.size())
            .allMatch(i -> drawing(i).isSameMolecule(other.drawing(i)));
  }

  /** Of several frames, only the one on display is compared, since this is asked very often. */
  public boolean isStillOn(Canvas canvas) {
    if (frames.isEmpty()) {
      return canvas.frames().map(now -> isRead && now.isEmpty()).orElse(!isRead);
    }
    if (canvas.frameCount() != frames.size()) {
      // A frame may have lost all its atoms.
      return canvas.frames().equals(Optional.of(frames.stream().map(Frame::drawing).toList()));
    }
    return canvas.holds(drawing(Math.max(0, canvas.shownFrame())));
  }

  /** Moves the atoms of the same molecules, which are on the canvas, to their places in this. */
  public void placeAtomsOf(Snapshot onCanvas, Canvas canvas) {
    for (int i = 0; i < frames.size(); i++) {
      if (!drawing(i).positions().equals(onCanvas.drawing(i).positions())) {
        canvas.place(onCanvas.drawing(i).movedTo(drawing(i).positions()));
        canvas.showFrame(i);
      }
    }
  }

  /** Replaces the model. */
  public void load(Canvas canvas, Sources sources, boolean keepView) {
    if (frames.isEmpty()) {
      canvas.removeAll();
      return;
    }
    List<Drawing> wanted = frames.stream().map(Frame::described).toList();
    List<Drawing> loaded = keepView ? canvas.reload(wanted, title) : canvas.load(wanted, title);
    for (int i = 0; i < loaded.size(); i++) {
      Drawing drawing = loaded.get(i);
      frames.get(i).source().ifPresent(source -> sources.put(drawing, source));
      frames.get(i).name().ifPresent(name -> sources.name(drawing, name));
    }
    canvas.showFrame(Math.max(0, shown));
  }

  private Drawing drawing(int frame) {
    return frames.get(frame).drawing();
  }
}
