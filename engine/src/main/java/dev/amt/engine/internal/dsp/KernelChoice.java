package dev.amt.engine.internal.dsp;

/** Picks the kernels, once. */
public final class KernelChoice {
  /** The kernels that need no Vector API. */
  public static final Kernels PLAIN = new PlainKernels();

  /** The fastest kernels that this JVM can run. */
  public static final Kernels BEST = choose();

  private KernelChoice() {}

  private static Kernels choose() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
      try {
        // By name, so that nothing else refers to a module that most hosts leave out.
        return Class.forName(KernelChoice.class.getPackageName() + ".VectorKernels")
            .asSubclass(Kernels.class)
            .getDeclaredConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | LinkageError e) {
        // The processor has no fit vectors, or this JDK has changed the incubating API.
        return PLAIN;
      }
    }
    return PLAIN;
  }
}
