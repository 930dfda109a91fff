package org.initio.editor.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.ColourScale;
import org.initio.editor.host.Overlays.Highlight;
import org.initio.editor.host.Overlays.Label;
import org.initio.editor.host.Overlays.LegendEntry;

/** All that is written or marked on the canvas, apart from any one view of it. */
public record Annotations(
    List<String> caption,
    List<LegendEntry> legend,
    List<Label> labels,
    List<Highlight> highlights,
    Optional<DipoleArrow> dipole,
    boolean atomNumbers) {
  public static final Annotations NONE =
      new Annotations(List.of(), List.of(), List.of(), List.of(), Optional.empty(), false);

  public Annotations withCaption(List<String> lines) {
    return new Annotations(List.copyOf(lines), legend, labels, highlights, dipole, atomNumbers);
  }

  public Annotations withLegend(List<LegendEntry> entries) {
    return new Annotations(caption, List.copyOf(entries), labels, highlights, dipole, atomNumbers);
  }

  public Annotations withLabels(List<Label> shown) {
    return new Annotations(caption, legend, List.copyOf(shown), highlights, dipole, atomNumbers);
  }

  public Annotations withHighlights(List<Highlight> lit) {
    return new Annotations(caption, legend, labels, List.copyOf(lit), dipole, atomNumbers);
  }

  public Annotations withDipole(Optional<DipoleArrow> arrow) {
    return new Annotations(caption, legend, labels, highlights, arrow, atomNumbers);
  }

  public Annotations withAtomNumbers(boolean on) {
    return new Annotations(caption, legend, labels, highlights, dipole, on);
  }

  /** The same in words, for a screen reader. */
  public String description() {
    List<String> lines = new ArrayList<>();
    describe(lines, "Caption", caption.stream());
    describe(lines, "Legend", legend.stream().map(Annotations::words));
    describe(lines, "Labels", labels.stream().map(label -> label.chip().text()));
    describe(lines, "Highlighted", highlights.stream().map(it -> it.label().chip().text()));
    if (atomNumbers) {
      lines.add("The atoms are numbered.");
    }
    return String.join("\n", lines);
  }

  private static void describe(List<String> lines, String heading, Stream<String> texts) {
    String quoted =
        texts.map(text -> '"' + text.replace('\n', ' ') + '"').collect(Collectors.joining(", "));
    if (!quoted.isEmpty()) {
      lines.add(heading + ": " + quoted);
    }
  }

  private static String words(LegendEntry entry) {
    return entry instanceof ColourScale scale
        ? scale.title() + ": " + String.join(" ", scale.ticks())
        : ((Chip) entry).text();
  }
}
