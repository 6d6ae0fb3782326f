package dev.amt.engine.internal.dsp;

/** Picks the kernels. All give the same bits, so only the speed depends on it. */
public final class KernelChoice {
  /** The kernels that need no Vector API. */
  public static final Kernels PLAIN = new PlainKernels();

  // The Vector API takes a quarter of a second to get going, and wins that back on so much sound.
  private static final double BRIEF_SECONDS = 20;

  // Guarded by the class's monitor. It is NaN until any is announced.
  private static double expectedSeconds = Double.NaN;

  private static final class Fastest {
    static final Kernels KERNELS = choose();
  }

  private KernelChoice() {}

  /** Returns the fastest kernels that this JVM can run, once they are warm. */
  public static Kernels fastest() {
    return Fastest.KERNELS;
  }

  /** Announces so much more sound for the stages that are made next; infinity, if it is unknown. */
  public static synchronized void expect(double seconds) {
    expectedSeconds = Double.isNaN(expectedSeconds) ? seconds : expectedSeconds + seconds;
  }

  /** Returns the kernels that get soonest through all the sound that has been announced. */
  public static synchronized Kernels best() {
    return expectedSeconds < BRIEF_SECONDS ? PLAIN : fastest();
  }

  private static Kernels choose() {
    try {
      // By name, so that nothing else refers to a module that most hosts leave out.
      return compilesVectors() && PlainKernels.FUSED
          ? Class.forName(KernelChoice.class.getPackageName() + ".VectorKernels")
              .asSubclass(Kernels.class)
              .getDeclaredConstructor()
              .newInstance()
          : PLAIN;
    } catch (ReflectiveOperationException | LinkageError e) {
      // The module is left out or has changed, or the processor has no fit vectors.
      return PLAIN;
    }
  }

  /** Without HotSpot's optimising compiler, each vector is an object on the heap. */
  private static boolean compilesVectors() {
    return System.getProperty("java.vm.name", "").contains("Server")
        && !System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*");
  }
}
