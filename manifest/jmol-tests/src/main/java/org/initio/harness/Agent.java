package org.initio.harness;

import java.awt.AWTException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves a {@link Desk} from inside the editor's JVM. It changes no bytecode. */
public final class Agent {
  private Agent() {}

  /** The argument is the path of the socket on which the harness listens. */
  public static void premain(String socket) {
    Thread thread = new Thread(() -> serve(socket), "Harness");
    thread.setDaemon(true);
    thread.start();
  }

  private static void serve(String socket) {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
        ObjectOutputStream out = new ObjectOutputStream(Channels.newOutputStream(channel));
        ObjectInputStream in = new ObjectInputStream(Channels.newInputStream(channel))) {
      Desk desk = new RobotDesk();
      Layout layout = new RobotLayout();
      while (true) {
        out.writeObject(answer(desk, layout, (Call) in.readObject()));
        out.reset();
        out.flush();
      }
    } catch (IOException | AWTException | ReflectiveOperationException | RuntimeException e) {
      // An editor that has lost its harness must not stay behind.
      System.err.println("The harness has ended: " + e);
      System.exit(0);
    }
  }

  private static @Nullable Object answer(Desk desk, Layout layout, Call call)
      throws IllegalAccessException {
    Method method =
        Stream.of(Desk.class.getMethods(), Layout.class.getMethods())
            .flatMap(Arrays::stream)
            .filter(candidate -> candidate.getName().equals(call.method()))
            .findFirst()
            .orElseThrow();
    try {
      Object target = method.getDeclaringClass().isInstance(desk) ? desk : layout;
      return method.invoke(target, call.arguments().toArray());
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }
}
