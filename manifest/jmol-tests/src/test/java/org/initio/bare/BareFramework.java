package org.initio.bare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Starts the named bundles in whichever framework is on the class path, with no configuration. */
public final class BareFramework {
  public static void main(String[] jars) throws Exception {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, "storage"));
    framework.start();
    try {
      System.out.println(framework.getSymbolicName());
      List<Bundle> bundles = new ArrayList<>();
      for (String jar : jars) {
        bundles.add(framework.getBundleContext().installBundle(Path.of(jar).toUri().toString()));
      }
      for (Bundle bundle : bundles) {
        bundle.start();
        System.out.println(bundle.getSymbolicName() + " " + (bundle.getState() == Bundle.ACTIVE));
      }
    } finally {
      framework.stop();
      framework.waitForStop(0);
    }
  }
}
