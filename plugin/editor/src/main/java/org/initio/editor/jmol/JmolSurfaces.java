package org.initio.editor.jmol;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.initio.editor.host.Overlays.Surface;
import org.jmol.viewer.Viewer;

/** Isosurfaces from cube texts, which are handed over in Jmol's cache and never touch the disk. */
final class JmolSurfaces {
  private final Viewer viewer;
  private final Set<String> shown = new HashSet<>();

  JmolSurfaces(Viewer viewer) {
    this.viewer = viewer;
  }

  void show(String name, Surface surface) {
    hide(name);
    shown.add(name);
    if (surface instanceof Surface.Lobes lobes) {
      run(
          name,
          String.format(
              Locale.ROOT,
              "cutoff %.6f sign %s %s %s frontonly translucent 0.25",
              lobes.level(),
              ScriptText.colour(lobes.negativeColour()),
              ScriptText.colour(lobes.positiveColour()),
              cached(shape(name), lobes.cube())));
    } else if (surface instanceof Surface.Mapped mapped) {
      run(
          name,
          String.format(
              Locale.ROOT,
              "cutoff %.5f %s color absolute %.5f %.5f colorscheme \"rwb\" map %s frontonly translucent 0.3",
              mapped.level(),
              cached(shape(name), mapped.cube()),
              mapped.red(),
              mapped.blue(),
              cached(colours(name), mapped.colourCube())));
    }
  }

  void hide(String name) {
    if (shown.remove(name)) {
      run(name, "delete");
      viewer.cacheFileByName(shape(name), false);
      viewer.cacheFileByName(colours(name), false);
    }
  }

  void clear() {
    List.copyOf(shown).forEach(this::hide);
  }

  private String cached(String file, String cube) {
    viewer.cachePut(file, cube.getBytes(StandardCharsets.US_ASCII));
    return '"' + file + '"';
  }

  private static String shape(String name) {
    return "cache://initio_" + name + ".cube";
  }

  private static String colours(String name) {
    return shape(name + "_colours");
  }

  private void run(String name, String words) {
    viewer.runScript("isosurface id initio_" + name + " " + words);
    JmolCanvas.repaint(viewer);
  }
}
