package org.initio.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Import;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Overlays.Label;
import org.initio.editor.host.Overlays.Surface;
import org.initio.editor.host.Scripting;
import org.initio.editor.host.Sphere;
import org.initio.editor.host.Title;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;

/** An editor with single-precision coordinates, whose event thread is the test's own. */
final class FakeHost implements Canvas, Overlays, Scripting, Sphere {
  final List<Drawing> undoHistory = new ArrayList<>();
  Drawing model;
  boolean held;
  Title title = Title.of("");
  List<String> caption = List.of();
  List<LegendEntry> legend = List.of();
  final Map<String, Surface> surfaces = new HashMap<>();
  Map<String, Object> variables = Map.of();
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

  FakeHost(Drawing model) {
    this.model = rounded(model);
  }

  void runUntil(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Runnable task = tasks.poll(2, TimeUnit.MINUTES);
      assertThat(task).as("a further event").isNotNull();
      task.run();
    }
  }

  boolean hasTasks() {
    return !tasks.isEmpty();
  }

  @Override
  public void whenIdle(Runnable task) {
    tasks.add(task);
  }

  @Override
  public Drawing read() {
    if (model.atoms().isEmpty()) {
      throw new BadInputException("There are no atoms.");
    }
    return model;
  }

  @Override
  public boolean holds(Drawing drawing) {
    return model.equals(rounded(drawing));
  }

  @Override
  public boolean shows(Drawing drawing) {
    return holds(drawing);
  }

  @Override
  public void place(Drawing drawing) {
    model = rounded(drawing);
  }

  @Override
  public void commit(Drawing before, Drawing after) {
    undoHistory.add(rounded(before));
    place(after);
  }

  @Override
  public void showCaption(List<String> lines) {
    caption = lines;
  }

  @Override
  public void showDipole(Drawing drawing, Vector3 dipole) {}

  @Override
  public void showVibration(Drawing drawing, List<Vector3> displacements) {}

  @Override
  public void hideVibration() {}

  @Override
  public void clear() {
    caption = List.of();
    surfaces.clear();
  }

  @Override
  public void onCall(Function<String, Future<?>> handler) {}

  @Override
  public void publish(Map<String, Object> published) {
    variables = published;
  }

  @Override
  public void print(String line) {}

  private static Drawing rounded(Drawing drawing) {
    return drawing.movedTo(
        drawing.positions().stream()
            .map(at -> new Vector3((float) at.x(), (float) at.y(), (float) at.z()))
            .toList());
  }

  @Override
  public List<Drawing> load(List<Drawing> frames, Title newTitle) {
    return List.of(append(frames.get(0), newTitle));
  }

  @Override
  public Drawing append(Drawing drawing, Title newTitle) {
    title = newTitle;
    Drawing loaded = new Drawing(new Object(), drawing.remarks(), drawing.atoms(), drawing.bonds());
    place(loaded);
    return loaded;
  }

  @Override
  public List<Drawing> reload(List<Drawing> frames, Title newTitle) {
    return load(frames, newTitle);
  }

  @Override
  public void removeAll() {
    model = new Drawing("empty", "", List.of(), List.of());
    title = Title.of("");
  }

  @Override
  public Optional<List<Drawing>> frames() {
    return Optional.of(model.atoms().isEmpty() ? List.of() : List.of(model));
  }

  @Override
  public int shownFrame() {
    return 0;
  }

  @Override
  public void showFrame(int place) {}

  @Override
  public Title title() {
    return title;
  }

  @Override
  public void label(Drawing drawing) {}

  @Override
  public int frameCount() {
    return 1;
  }

  @Override
  public Object frameOf(Drawing drawing) {
    return drawing.identity();
  }

  @Override
  public List<Integer> selection(Drawing drawing) {
    return List.of();
  }

  @Override
  public Optional<Import> open(Path file) {
    return Optional.empty();
  }

  @Override
  public boolean isHeld() {
    return held;
  }

  @Override
  public void hideDipole() {}

  @Override
  public void showLabels(List<Label> labels) {}

  @Override
  public void showLegend(List<LegendEntry> entries) {
    legend = entries;
  }

  @Override
  public void showHighlights(List<Highlight> highlights) {}

  @Override
  public void showAtomNumbers(boolean on) {}

  @Override
  public void onClick(Consumer<List<Integer>> listener) {}

  @Override
  public BufferedImage picture(int longSide, boolean clear) {
    return new BufferedImage(longSide, longSide, BufferedImage.TYPE_INT_ARGB);
  }

  @Override
  public void colourAtoms(Drawing drawing, List<Integer> colours) {}

  @Override
  public void showGhost(Optional<Drawing> ghost) {}

  @Override
  public void showSurface(String name, Surface surface) {
    surfaces.put(name, surface);
  }

  @Override
  public void hideSurface(String name) {
    surfaces.remove(name);
  }

  @Override
  public void add(Map<String, Object> more) {
    variables = new HashMap<>(variables);
    variables.putAll(more);
  }

  @Override
  public void show(Vector3 centre, double radius) {}

  @Override
  public void hide() {}
}
