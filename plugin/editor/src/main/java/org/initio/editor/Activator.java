package org.initio.editor;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.initio.engine.Engine;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.ServiceTracker;

/** Keeps the plugin in the editor for as long as this bundle is active and an engine is offered. */
public final class Activator implements BundleActivator {
  private @Nullable EngineTracker tracker;

  @Override
  public void start(BundleContext context) {
    try {
      context.getBundle().loadClass("org.jmol.viewer.Viewer");
    } catch (ClassNotFoundException noEditorToJoin) {
      return;
    }
    tracker = new EngineTracker(context);
    tracker.open();
  }

  @Override
  public void stop(BundleContext context) {
    if (tracker != null) {
      tracker.close();
      tracker = null;
    }
  }

  private record Running(Plugin plugin, ServiceRegistration<?> opener) {}

  private static final class EngineTracker extends ServiceTracker<Engine, Running> {
    EngineTracker(BundleContext context) {
      super(context, Engine.class, null);
    }

    @Override
    public @Nullable Running addingService(ServiceReference<Engine> reference) {
      if (!isEmpty()) {
        // A second engine must not bring a second menu.
        return null;
      }
      Plugin plugin = new Plugin(context.getService(reference));
      plugin.start();
      // The launcher hands over the files of 'initio open' through this service.
      Function<Map<String, Path>, Optional<String>> opener =
          files -> plugin.open(files.get("structure"), files.get("script"));
      return new Running(
          plugin,
          context.registerService(
              Function.class, opener, FrameworkUtil.asDictionary(Map.of("initio.role", "open"))));
    }

    @Override
    public void removedService(ServiceReference<Engine> reference, Running running) {
      running.opener().unregister();
      running.plugin().stop();
      context.ungetService(reference);
    }
  }
}
