package org.initio.harness;

import java.io.Serializable;
import java.util.List;

/** One call of a {@link Desk} method, on its way to the editor's JVM. */
record Call(String method, List<Object> arguments) implements Serializable {}
