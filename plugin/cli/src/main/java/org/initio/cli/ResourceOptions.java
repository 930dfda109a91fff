package org.initio.cli;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.KernelPath;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that say what a calculation may use. */
final class ResourceOptions {
  private static final int MOST_THREADS = 1024;
  private static final long LEAST_MEMORY = 64L << 20;
  private static final long MOST_MEMORY = 1L << 40;

  /** The rest of the heap is the garbage collector's room to work. */
  private static final double ENGINE_SHARE_OF_HEAP = 0.6;

  private ResourceOptions() {}

  static void addTo(CommandSpec command) {
    command
        .addOption(Syntax.option("--threads", "N", "Default: all cores."))
        .addOption(
            Syntax.option(
                "--memory", "SIZE", "Such as 512m or 4g. Default: 60%% of the machine's."))
        .addOption(
            Syntax.option(
                "--kernels",
                "PATH",
                "The inner loops: auto, scalar or vector. The numbers agree."));
  }

  static Context read(ParseResult arguments, Terminal terminal) {
    Context context =
        Context.defaults()
            .withKernelPath(kernels(arguments.matchedOptionValue("--kernels", "auto")));
    if (arguments.hasMatchedOption("--threads")) {
      context = context.withThreads(threads(arguments.matchedOptionValue("--threads", "")));
    }
    if (arguments.hasMatchedOption("--memory")) {
      long heap = heap(bytes(arguments.matchedOptionValue("--memory", "")), terminal);
      context = context.withMemory((long) (ENGINE_SHARE_OF_HEAP * heap));
    }
    return context;
  }

  private static KernelPath kernels(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "auto" -> KernelPath.AUTOMATIC;
      case "scalar" -> KernelPath.SCALAR;
      case "vector" -> KernelPath.VECTOR;
      default ->
          throw new BadInputException("--kernels is auto, scalar or vector, not \"" + text + "\".");
    };
  }

  private static int threads(String text) {
    int count = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MOST_THREADS) {
      throw new BadInputException(
          "--threads is a number from 1 to " + MOST_THREADS + ", not \"" + text + "\".");
    }
    return count;
  }

  /** The launchers read the same forms, and make the size the JVM's heap limit. */
  static long bytes(String text) {
    Matcher size =
        Pattern.compile("(\\d+(?:\\.\\d+)?)([kmgt])(?:i?b)?")
            .matcher(text.toLowerCase(Locale.ROOT));
    double bytes =
        size.matches()
            ? Double.parseDouble(size.group(1)) * Math.pow(1024, 1 + "kmgt".indexOf(size.group(2)))
            : 0;
    if (bytes < LEAST_MEMORY || bytes > MOST_MEMORY) {
      throw new BadInputException(
          "--memory is a size from 64m to 1t, such as 512m or 4g, not \"" + text + "\".");
    }
    return (long) bytes;
  }

  /** Filling more than the machine has would get the process killed without a word. */
  private static long heap(long wanted, Terminal terminal) {
    long heap = Math.min(wanted, Runtime.getRuntime().maxMemory());
    if (ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        && heap > system.getTotalMemorySize()) {
      heap = system.getTotalMemorySize();
      terminal.tell("initio: warning: --memory was cut to the machine's " + (heap >> 20) + " MB.");
    }
    return heap;
  }
}
