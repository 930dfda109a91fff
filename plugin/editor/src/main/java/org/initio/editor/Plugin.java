package org.initio.editor;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.initio.editor.host.HostWindow;
import org.initio.editor.jmol.JmolWindows;
import org.initio.editor.session.Calculator;
import org.initio.engine.Engine;
import org.jspecify.annotations.Nullable;

/** The plugin in all of the editor's windows. Its methods may be called from any thread. */
final class Plugin {
  private final Calculator calculator;
  private final List<PluginWindow> windows = new CopyOnWriteArrayList<>();
  private final JmolWindows hosts = new JmolWindows(this::join, this::leave);

  Plugin(Engine engine) {
    calculator = new Calculator(engine);
  }

  void start() {
    onEventThread(hosts::start);
    calculator.startWarmUp();
  }

  void stop() {
    calculator.stopWarmUp();
    onEventThread(hosts::stop);
  }

  /** Loads a structure into the first window, and then runs a script there; or says why not. */
  Optional<String> open(@Nullable Path structure, @Nullable Path script) {
    return windows.stream().findFirst().flatMap(window -> window.open(structure, script));
  }

  private void join(HostWindow host) {
    windows.add(new PluginWindow(host, calculator));
  }

  private void leave(HostWindow host) {
    for (PluginWindow window : List.copyOf(windows)) {
      if (window.isIn(host)) {
        windows.remove(window);
        window.close();
      }
    }
  }

  private static void onEventThread(Runnable task) {
    if (EventQueue.isDispatchThread()) {
      task.run();
    } else {
      CompletableFuture.runAsync(task, EventQueue::invokeLater).join();
    }
  }
}
