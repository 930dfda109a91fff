package org.initio.editor.jmol;

import java.awt.EventQueue;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.initio.editor.host.Scripting;
import org.initio.editor.jmol.access.JmolPoints;
import org.initio.engine.molecule.Vector3;
import org.jmol.api.JmolCallbackListener;
import org.jmol.c.CBK;
import org.jmol.script.SV;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * Receives {@code sync ">" "initio:..."}, and the news of loaded files. A viewer has one slot for a
 * listener, and Jmol's status bar and console depend on it, so everything else is forwarded to the
 * one that was there.
 */
final class JmolScripting implements Scripting, JmolCallbackListener {
  private static final String PREFIX = "initio:";
  private static final int HALT_CHECK_MILLISECONDS = 100;

  private final Viewer viewer;
  private final JmolImports imports;
  private final JmolCallbackListener previous;
  private final Set<String> published = new HashSet<>();
  private volatile @Nullable Function<String, Future<?>> handler;
  private volatile boolean scriptWaits;

  JmolScripting(Viewer viewer, JmolImports imports) {
    this.viewer = viewer;
    this.imports = imports;
    previous = viewer.sm.cbl;
  }

  @Override
  public void onCall(Function<String, Future<?>> newHandler) {
    handler = newHandler;
    viewer.setJmolCallbackListener(this);
  }

  /** Leaves the variables, since a script that was waiting has yet to read why its job ended. */
  void detach() {
    handler = null;
    if (equals(viewer.sm.cbl)) {
      viewer.setJmolCallbackListener(previous);
    }
  }

  boolean isScriptAtWork() {
    return !scriptWaits && viewer.getScriptQueueInfo();
  }

  @Override
  public void publish(Map<String, Object> variables) {
    published.removeAll(variables.keySet());
    published.forEach(viewer::removeUserVariable);
    published.clear();
    add(variables);
  }

  @Override
  public void add(Map<String, Object> variables) {
    published.addAll(variables.keySet());
    variables.entrySet().stream()
        .sorted(Comparator.comparing(it -> it.getKey().equals(ERROR)))
        .forEach(it -> viewer.g.setUserVariable(it.getKey(), variable(it.getValue())));
  }

  private static SV variable(Object value) {
    if (value instanceof String text) {
      return SV.newS(text);
    }
    if (value instanceof Vector3 vector) {
      return SV.getVariable(JmolPoints.point(vector));
    }
    if (value instanceof List<?> numbers) {
      return SV.getVariable(numbers.stream().mapToDouble(Double.class::cast).toArray());
    }
    // Jmol's numbers have seven digits; it keeps all those of a Double by holding it as text.
    return SV.getVariable(value);
  }

  @Override
  public void print(String line) {
    viewer.showString(line, true);
  }

  @Override
  public boolean notifyEnabled(CBK type) {
    return type == CBK.SYNC || type == CBK.LOADSTRUCT || previous.notifyEnabled(type);
  }

  @Override
  public void setCallbackFunction(String type, String function) {
    previous.setCallbackFunction(type, function);
  }

  @Override
  public void notifyCallback(CBK type, Object[] data) {
    Function<String, Future<?>> receiver = handler;
    if (receiver != null && type == CBK.LOADSTRUCT) {
      imports.loaded((String) data[4]);
    }
    if (receiver != null
        && type == CBK.SYNC
        && data[1] instanceof String text
        && text.regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
      await(receiver.apply(text.substring(PREFIX.length())));
    } else {
      previous.notifyCallback(type, type == CBK.LOADSTRUCT ? imports.titled(data) : data);
    }
  }

  private void await(Future<?> call) {
    if (EventQueue.isDispatchThread()) {
      // The call itself needs this thread, so a script that another plugin runs here cannot wait.
      return;
    }
    boolean haltable = viewer.isScriptExecuting();
    scriptWaits = true;
    try {
      while (!finished(call)) {
        if (haltable && !viewer.isScriptExecuting()) {
          call.cancel(false);
        }
      }
    } catch (InterruptedException e) {
      call.cancel(false);
      Thread.currentThread().interrupt();
    } finally {
      scriptWaits = false;
    }
  }

  private static boolean finished(Future<?> call) throws InterruptedException {
    try {
      call.get(HALT_CHECK_MILLISECONDS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (CancellationException | ExecutionException e) {
      // The handler reports failures itself, in the script's variables.
      return true;
    }
  }
}
