package dev.amt.engine.internal.dsp;

/** Picks the kernels, once. */
public final class KernelChoice {
  /** The kernels that need no Vector API. */
  public static final Kernels PLAIN = new PlainKernels();

  /** The fastest kernels that this JVM can run. */
  public static final Kernels BEST = choose();

  private KernelChoice() {}

  private static Kernels choose() {
    try {
      // By name, so that nothing else refers to a module that most hosts leave out.
      return compilesVectors() && hasFusedMultiplyAdd()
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

  /**
   * Virtual machines often hide the instruction, and the JVM then reckons in {@code BigDecimal}.
   * The instruction hands on the bits of a NaN, where that stand-in returns its own. Asking the
   * management beans would take longer, and a module that hosts may lack.
   */
  private static boolean hasFusedMultiplyAdd() {
    long marked = 0x7ff8_0000_0000_0001L;
    return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
  }
}
