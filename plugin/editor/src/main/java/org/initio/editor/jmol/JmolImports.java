package org.initio.editor.jmol;

import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.initio.editor.host.FileListener;
import org.initio.editor.host.Import;
import org.initio.editor.host.Title;
import org.initio.plugin.read.StructureFiles;
import org.jmol.modelset.Model;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** Reports what Jmol's readers put on the canvas, so that it can be checked against the file. */
final class JmolImports {
  /** Jmol's names for the formats that Initio reads too, with an extension for each. */
  private static final Map<String, String> FORMATS =
      Map.of("xyz", "xyz", "mol", "mol", "mol2", "mol2", "pdb", "pdb", "xmlcml", "cml");

  /** With a filter or a lattice, the user may have asked for other atoms than those of the file. */
  private static final Pattern OPTIONS =
      Pattern.compile("(?is)\\s*load[^\"]*\"(?:[^\"\\\\]|\\\\.)*+\"[^;]*(?:filter|\\{).*");

  /** Only the message says which file it was. */
  private static final Pattern FAILED_FILE = Pattern.compile("for file\\s(.+)");

  /** Jmol 16 says so of a text with a character beyond ASCII in its first 32 bytes. */
  private static final String BINARY = "binary file type not recognized";

  private final Viewer viewer;
  private final Set<Model> seen =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private volatile @Nullable FileListener listener;
  private volatile boolean ownWork;
  private volatile @Nullable Title ownTitle;

  JmolImports(Viewer viewer) {
    this.viewer = viewer;
  }

  /** The listener hears first of what is on the canvas already. */
  void reportTo(FileListener newListener) {
    listener = newListener;
    news(false).forEach(newListener::imported);
  }

  /** Jmol has finished a load, or given it up with an error. */
  void loaded(@Nullable String error) {
    FileListener receiver = listener;
    if (receiver == null || ownWork) {
      return;
    }
    if (error == null) {
      news(true).forEach(receiver::imported);
    } else if (error.contains(BINARY)) {
      receiver.takenForBinary();
    } else {
      FAILED_FILE
          .matcher(error)
          .results()
          .findFirst()
          .flatMap(match -> onDisk(match.group(1)))
          .ifPresent(receiver::failed);
    }
  }

  /**
   * The news of a load, as Jmol's window should hear it. Jmol calls every text that it loads
   * "string", in the window's title and among the recent files.
   *
   * @param news has the file's path, the file's name and the model's name in places 1 to 3
   */
  @Nullable Object[] titled(Object[] news) {
    @Nullable Object[] titled = news.clone();
    if ("string".equals(news[2])) {
      Optional<Title> title = Optional.ofNullable(ownTitle);
      titled[1] = title.flatMap(Title::file).map(Path::toString).orElse(null);
      titled[2] = title.map(Title::name).orElse(null);
      titled[3] = title.isPresent() ? null : news[3];
    }
    return titled;
  }

  /** Loads a text that the plugin has written, and that therefore needs no check. */
  void loadOwn(String text, boolean append, Title title) {
    ownTitle = title;
    quietly(
        () ->
            append
                ? viewer.openStringInlineParamsAppend(text, null, true)
                : viewer.openStringInline(text));
    seen.addAll(List.of(viewer.ms.am).subList(append ? viewer.ms.mc - 1 : 0, viewer.ms.mc));
  }

  /** Unlike the load command, this runs no script, whatever the file's name or title says. */
  Optional<Import> open(Path file) {
    // To Jmol these marks set off a format and an entry of an archive, and what follows may be a
    // URL.
    boolean plain = !file.toString().contains("::") && !file.toString().contains("|");
    if (!plain
        || quietly(() -> viewer.openFile(file.toAbsolutePath().toString())) != null
        || viewer.ms.ac == 0) {
      // Jmol draws its error message, and would evaluate any braces in it.
      viewer.zap(true, true, false);
      return Optional.empty();
    }
    return Optional.of(
        news(true).stream()
            .findFirst()
            .orElseGet(() -> new Import(file, Optional.empty(), List.of(), true)));
  }

  private List<Import> news(boolean fresh) {
    Map<String, List<Integer>> files = new LinkedHashMap<>();
    for (int model = 0; model < viewer.ms.mc; model++) {
      if (seen.add(viewer.ms.am[model]) && !viewer.getModelUndeletedAtomsBitSet(model).isEmpty()) {
        disarmTitle(model);
        files
            .computeIfAbsent(
                Objects.requireNonNullElse(viewer.ms.getModelFileName(model), ""),
                name -> new ArrayList<>())
            .add(model);
      }
    }
    List<Import> news = new ArrayList<>();
    files.forEach((name, models) -> describe(name, models, fresh).ifPresent(news::add));
    return news;
  }

  private Optional<Import> describe(String name, List<Integer> models, boolean fresh) {
    int first = models.get(0);
    Model model = viewer.ms.am[first];
    String type = Objects.requireNonNullElse(viewer.ms.getModelFileType(first), "");
    String extension = FORMATS.get(type.toLowerCase(Locale.ROOT));
    Optional<Path> file = onDisk(name);
    if (model.isModelKit) {
      return Optional.empty();
    }
    Optional<String> text = Optional.empty();
    if (file.isPresent() && name.endsWith(".gz") && extension != null) {
      text = Optional.of(viewer.getFileAsString3(name, false, null));
      file = Optional.of(Path.of(file.get().toString().replaceFirst("\\.gz$", "")));
    } else if (file.isEmpty() && first == 0 && extension != null && isPasted()) {
      text = Optional.ofNullable(viewer.ms.getInlineData(first));
      file = text.map(pasted -> Path.of("pasted." + extension));
    }
    if (file.isEmpty()) {
      return Optional.empty();
    }
    boolean comparable =
        (extension != null || StructureFiles.isRecognised(file.get())) && isModest(models);
    return Optional.of(
        new Import(
            file.get(),
            text,
            comparable
                ? models.stream().map(it -> JmolCanvas.read(viewer, it)).toList()
                : List.of(),
            fresh && !OPTIONS.matcher(model.loadScript.toString()).matches()));
  }

  /** The model kit loads texts too, for its first molecule and for Undo. */
  private boolean isPasted() {
    return "string".equals(viewer.fm.getFileName())
        && !Boolean.TRUE.equals(viewer.getP("modelKitMode"));
  }

  private boolean isModest(List<Integer> models) {
    var sizes =
        models.stream()
            .mapToInt(model -> viewer.getModelUndeletedAtomsBitSet(model).cardinality())
            .summaryStatistics();
    return StructureFiles.admits(sizes.getMax(), sizes.getSum());
  }

  /** Jmol's list of frames shows titles in labels, which read HTML and fetch its pictures. */
  private void disarmTitle(int model) {
    String title = viewer.ms.modelNames[model];
    if (title != null && title.regionMatches(true, 0, "<html", 0, 5)) {
      viewer.ms.modelNames[model] = " " + title;
    }
  }

  private static Optional<Path> onDisk(String name) {
    try {
      File file = new File(name.replaceFirst("^(\\w+::)?(file:)?", ""));
      return file.isAbsolute() && file.isFile() ? Optional.of(file.toPath()) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Jmol's readers print a stack trace, on both streams, for a file that ends early. */
  private @Nullable String quietly(Supplier<@Nullable String> load) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    System.setOut(nowhere);
    System.setErr(nowhere);
    ownWork = true;
    try {
      return load.get();
    } finally {
      ownWork = false;
      ownTitle = null;
      System.setOut(out);
      System.setErr(err);
    }
  }
}
