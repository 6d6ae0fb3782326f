package dev.amt.engine.internal.dsp;

/** Picks the kernels, once. */
final class KernelChoice {
  static final Kernels BEST = choose();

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
        return Kernels.plain();
      }
    }
    return Kernels.plain();
  }
}
