package org.initio.editor.orbitals;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.initio.editor.model.Wording;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.engine.result.Spin;
import org.initio.plugin.write.Columns;
import org.jspecify.annotations.Nullable;

/** The orbitals around the gap, by energy. A click or an arrow key picks one. */
final class LevelDiagram extends JPanel {
  private static final long serialVersionUID = 1;

  /** In hartree: closer levels are drawn side by side. */
  private static final double DEGENERATE = 1e-4;

  private static final int MARGIN = 14;
  private static final int LONGEST_BAR = 40;

  private record Bar(OrbitalChoice orbital, Rectangle bounds) {}

  private final transient List<Bar> bars = new ArrayList<>();
  private transient @Nullable Result result;
  private transient Optional<OrbitalChoice> chosen = Optional.empty();

  /** The orbital at the middle of those in view, counted from the HOMO. */
  private int middle;

  LevelDiagram(Consumer<OrbitalChoice> listener) {
    Widgets.makeInteractive(this, "Level diagram");
    setFont(Widgets.plainFont());
    Listeners.onClick(
        this, click -> nearest(click.getPoint()).ifPresent(bar -> listener.accept(bar.orbital())));
    Listeners.onKey(this, KeyEvent.VK_UP, 0, () -> step(1, false, listener));
    Listeners.onKey(this, KeyEvent.VK_DOWN, 0, () -> step(-1, false, listener));
    Listeners.onKey(this, KeyEvent.VK_LEFT, 0, () -> step(0, true, listener));
    Listeners.onKey(this, KeyEvent.VK_RIGHT, 0, () -> step(0, true, listener));
    addMouseWheelListener(wheel -> scroll(-wheel.getWheelRotation()));
  }

  void show(Result shown, Optional<OrbitalChoice> choice) {
    if (!shown.equals(result)) {
      middle = 0;
    }
    boolean outOfView =
        choice.isPresent()
            && (!choice.equals(chosen) || !shown.equals(result))
            && Math.abs(choice.get().aboveHomo() - middle) >= reach();
    result = shown;
    chosen = choice;
    scroll(outOfView ? choice.orElseThrow().aboveHomo() - middle : 0);
  }

  void scroll(int upwards) {
    if (result != null) {
      int homo = OrbitalChoice.at(result, Spin.ALPHA, 0).aboveHomo();
      middle = Math.max(homo, Math.min(homo + result.orbitals().size() - 1, middle + upwards));
      repaint();
    }
  }

  /** How many orbitals are in view on either side of the middle. */
  private int reach() {
    return Math.max(2, Math.min(6, getHeight() / (lineHeight() * 3)));
  }

  private int lineHeight() {
    return getFontMetrics(getFont()).getHeight() + 2;
  }

  private void step(int upwards, boolean otherSpin, Consumer<OrbitalChoice> listener) {
    if (result != null) {
      OrbitalChoice from = chosen.orElse(new OrbitalChoice(Spin.ALPHA, upwards < 0 ? 1 : 0));
      boolean beta = !result.betaOrbitals().isEmpty() && (from.spin() == Spin.BETA) != otherSpin;
      int place = new OrbitalChoice(from.spin(), from.aboveHomo() + upwards).place(result);
      listener.accept(OrbitalChoice.at(result, beta ? Spin.BETA : Spin.ALPHA, place));
    }
  }

  private Optional<Bar> nearest(Point point) {
    return bars.stream().min(Comparator.comparingDouble(bar -> distance(bar, point)));
  }

  /** Mostly vertical, and large for a bar in the other spin's column. */
  private double distance(Bar bar, Point point) {
    boolean beta = result != null && !result.betaOrbitals().isEmpty() && point.x > getWidth() / 2;
    Rectangle bounds = bar.bounds();
    return Math.hypot(0.15 * (bounds.getCenterX() - point.x), bounds.getCenterY() - point.y)
        + (beta == (bar.orbital().spin() == Spin.BETA) ? 0 : getHeight());
  }

  private double[] energies(Result shown, Spin spin) {
    List<OrbitalLevel> levels = OrbitalChoice.levels(shown, spin);
    return shells(shown, spin).stream().mapToDouble(it -> levels.get(it.get(0)).energy()).toArray();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    bars.clear();
    Result shown = result;
    if (shown == null) {
      return;
    }
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    List<Spin> spins =
        shown.betaOrbitals().isEmpty() ? List.of(Spin.ALPHA) : List.of(Spin.values());

    double[] all =
        spins.stream()
            .flatMapToDouble(spin -> DoubleStream.of(energies(shown, spin)))
            .sorted()
            .distinct()
            .toArray();
    int width = getWidth() / spins.size();
    int top = MARGIN + (spins.size() > 1 ? lineHeight() : 0);
    for (Spin spin : spins) {
      Rectangle column =
          new Rectangle(spins.indexOf(spin) * width, top, width, getHeight() - top - MARGIN);
      if (spins.size() > 1) {
        String heading = spin == Spin.ALPHA ? "Alpha spin, eV" : "Beta spin, eV";
        pen.setColor(Widgets.MUTED);
        pen.drawString(heading, column.x + Widgets.GAP, lineHeight());
      }
      List<List<Integer>> shells = shells(shown, spin);
      int[] heights = heights(energies(shown, spin), all, column);
      for (int i = 0; i < shells.size(); i++) {
        paintShell(pen, shown, spin, shells.get(i), new Rectangle(column.x, heights[i], width, 0));
      }
    }
    pen.dispose();
  }

  /** The places in view, in degenerate sets, by rising energy. */
  private List<List<Integer>> shells(Result shown, Spin spin) {
    List<OrbitalLevel> levels = OrbitalChoice.levels(shown, spin);
    List<List<Integer>> shells = new ArrayList<>();
    for (int place = 0; place < levels.size(); place++) {
      if (place == 0
          || Math.abs(levels.get(place).energy() - levels.get(place - 1).energy()) > DEGENERATE
          || shells.get(shells.size() - 1).size() == 5) {
        shells.add(new ArrayList<>());
      }
      shells.get(shells.size() - 1).add(place);
    }
    int centre = new OrbitalChoice(Spin.ALPHA, middle).place(shown);
    return shells.stream()
        .filter(
            shell ->
                shell.stream()
                    .anyMatch(place -> place > centre - reach() && place <= centre + reach()))
        .sorted(Comparator.comparingDouble(shell -> levels.get(shell.get(0)).energy()))
        .toList();
  }

  /** To scale, but for gaps of more than a hartree, and with room for each level's label. */
  private int[] heights(double[] energies, double[] all, Rectangle column) {
    DoubleUnaryOperator rise =
        energy ->
            IntStream.range(1, all.length)
                .filter(i -> all[i] <= energy)
                .mapToDouble(i -> Math.min(all[i] - all[i - 1], 1))
                .sum();
    double span = Math.max(1e-9, rise.applyAsDouble(Double.POSITIVE_INFINITY));
    int[] heights = new int[energies.length];
    for (int i = 0; i < heights.length; i++) {
      int wanted = column.y + (int) (column.height * (1 - rise.applyAsDouble(energies[i]) / span));
      heights[i] =
          Math.max(
              column.y + lineHeight() * (heights.length - 1 - i),
              i == 0 ? wanted : Math.min(wanted, heights[i - 1] - lineHeight()));
    }
    return heights;
  }

  private void paintShell(
      Graphics2D pen, Result shown, Spin spin, List<Integer> shell, Rectangle line) {
    boolean restricted = shown.betaOrbitals().isEmpty();
    List<OrbitalLevel> levels = OrbitalChoice.levels(shown, spin);
    OrbitalLevel first = levels.get(shell.get(0));
    int left = line.x + line.width * (restricted ? 25 : 29) / 100;
    int room = line.width * (restricted ? 42 : 40) / 100;
    int slot = Math.min(LONGEST_BAR + 4, room / shell.size());
    String name =
        first
            .symmetry()
            .replace("?", "")
            .replace("sigma", "σ")
            .replace("pi", "π")
            .replace("delta", "δ")
            .replace("phi", "φ")
            .replace("_", "");
    boolean anyChosen = false;
    for (int i = 0; i < shell.size(); i++) {
      int place = shell.get(i);
      OrbitalChoice orbital = OrbitalChoice.at(shown, spin, place);
      boolean isChosen =
          chosen
              .filter(
                  choice -> (restricted || choice.spin() == spin) && choice.place(shown) == place)
              .isPresent();
      anyChosen |= isChosen;
      Rectangle bar =
          new Rectangle(
              left + (room - slot * shell.size()) / 2 + slot * i + 2,
              line.y - (isChosen ? 2 : 1),
              slot - 4,
              isChosen ? 4 : 2);
      bars.add(new Bar(orbital, bar));
      pen.setColor(
          isChosen
              ? Widgets.CHOSEN
              : levels.get(place).occupation() > 0 ? Widgets.ACCENT : Widgets.MUTED);
      pen.fill(bar);
      paintElectrons(pen, bar, (int) Math.round(levels.get(place).occupation()), spin);
      name +=
          restricted && (orbital.aboveHomo() == 0 || orbital.aboveHomo() == 1)
              ? "  " + orbital.name()
              : "";
    }
    String energy =
        restricted
            ? Wording.electronVolts(first.energy())
            : Columns.fixed(first.energy() * Units.EV_PER_HARTREE, 1);
    int baseline = line.y + pen.getFontMetrics().getAscent() / 2 - 1;
    pen.setColor(anyChosen ? Widgets.CHOSEN : Widgets.MUTED);
    pen.drawString(energy, left - pen.getFontMetrics().stringWidth(energy) - 2, baseline);
    pen.setColor(anyChosen ? Widgets.CHOSEN : Widgets.TEXT);
    pen.drawString(name, left + room + 4, baseline);
  }

  private static void paintElectrons(Graphics2D pen, Rectangle bar, int count, Spin spin) {
    int y = (int) bar.getCenterY();
    for (int i = 0; i < count; i++) {
      int x = (int) bar.getCenterX() + (count == 1 ? 0 : 8 * i - 4);
      int down = i == 1 || spin == Spin.BETA ? 1 : -1;
      pen.drawLine(x, y - 7 * down, x, y + 7 * down);
      pen.drawLine(x, y + 7 * down, x + 3 * down, y + 3 * down);
    }
  }
}
