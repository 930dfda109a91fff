package org.initio.bundle;

import org.initio.engine.Engine;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Offers an {@link Engine} for as long as the bundle is active. */
public final class EngineActivator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    context.registerService(Engine.class, Engine.create(), null);
  }

  @Override
  public void stop(BundleContext context) {
    // The framework withdraws the service, and the engine holds nothing between calculations.
  }
}
