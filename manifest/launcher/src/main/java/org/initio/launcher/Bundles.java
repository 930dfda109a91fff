package org.initio.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;

/** Apache Felix with the engine and plugin bundles, which lie beside this jar. */
final class Bundles {
  private static final String PLUGIN = "initio-plugin-bundle.jar";
  private static final List<String> FILES = List.of("initio-engine-bundle.jar", PLUGIN);
  private static final String CHECK = "org.initio.editor.OpenCheck";

  private static final Pattern JMOL_PACKAGE =
      Pattern.compile("(?<=^|,)(?:org\\.jmol|org\\.openscience\\.jmol|javajs)[\\w.]*");

  private final BundleContext context;
  private final List<Bundle> installed;

  private Bundles(BundleContext context, List<Bundle> installed) {
    this.context = context;
    this.installed = installed;
  }

  static Bundles install() throws LaunchException {
    try {
      Path folder =
          Path.of(Bundles.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      BundleContext context =
          startFramework(jmolPackages(folder.resolveSibling(PLUGIN))).getBundleContext();
      List<Bundle> installed = new ArrayList<>();
      for (String name : FILES) {
        try (InputStream jar = Files.newInputStream(folder.resolveSibling(name))) {
          installed.add(context.installBundle(name, jar));
        }
      }
      return new Bundles(context, installed);
    } catch (IOException | URISyntaxException | BundleException e) {
      throw broken(e);
    }
  }

  /** Returns once the plugin has joined every open Jmol window. */
  void start() throws LaunchException {
    try {
      for (Bundle bundle : installed) {
        bundle.start();
      }
    } catch (BundleException e) {
      throw broken(e);
    }
  }

  /** Refuses a truncated or ambiguous file. This needs neither a window nor a started bundle. */
  @SuppressWarnings("unchecked")
  void check(Path structure) throws LaunchException {
    try {
      Object check =
          installed.get(FILES.indexOf(PLUGIN)).loadClass(CHECK).getConstructor().newInstance();
      refuseFor(((Function<Path, Optional<String>>) check).apply(structure));
    } catch (ReflectiveOperationException e) {
      throw broken(e);
    }
  }

  /** The plugin exports no package, so its service for opening files has a type of the JDK. */
  @SuppressWarnings("unchecked")
  void open(Map<String, Path> files) throws LaunchException {
    try {
      for (var service : context.getServiceReferences(Function.class, "(initio.role=open)")) {
        refuseFor(
            ((Function<Map<String, Path>, Optional<String>>) context.getService(service))
                .apply(files));
      }
    } catch (InvalidSyntaxException e) {
      throw broken(e);
    }
  }

  private static void refuseFor(Optional<String> reason) throws LaunchException {
    if (reason.isPresent()) {
      throw new LaunchException(reason.get());
    }
  }

  /** Jmol has no bundle headers, so the framework exports from it what the plugin imports. */
  private static String jmolPackages(Path plugin) throws IOException {
    try (JarFile jar = new JarFile(plugin.toFile())) {
      return JMOL_PACKAGE
          .matcher(jar.getManifest().getMainAttributes().getValue(Constants.IMPORT_PACKAGE))
          .results()
          .map(MatchResult::group)
          .collect(Collectors.joining(","));
    }
  }

  private static Framework startFramework(String jmolPackages) throws IOException, BundleException {
    File storage = Files.createTempDirectory("initio-bundles").toFile();
    // Jmol exits from the event thread, which stopping the plugin needs: so only tidy up.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(storage)));
    Framework framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.getPath(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    jmolPackages,
                    "felix.service.urlhandlers",
                    "false"));
    framework.start();
    return framework;
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }

  private static LaunchException broken(Exception cause) {
    Throwable detail = cause.getCause() == null ? cause : cause.getCause();
    return new LaunchException(
        "The plugin could not start ("
            + detail
            + "). Check that the temporary folder can be written, then build or unpack Initio"
            + " again.",
        cause);
  }
}
