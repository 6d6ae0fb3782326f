package dev.amt.plugin.internal.files;

/** Lets our providers ask Java Sound for what the others would do, without being asked again. */
final class ProviderBypass {
  private static final ThreadLocal<Boolean> ACTIVE = new ThreadLocal<>();

  /** A call into Java Sound. */
  interface Call<T, A extends Exception, B extends Exception> {
    T run() throws A, B;
  }

  private ProviderBypass() {}

  static boolean isActive() {
    return ACTIVE.get() != null;
  }

  /** Makes a call during which our providers decline everything on this thread. */
  static <T, A extends Exception, B extends Exception> T call(Call<T, A, B> call) throws A, B {
    boolean outermost = !isActive();
    ACTIVE.set(true);
    try {
      return call.run();
    } finally {
      if (outermost) {
        ACTIVE.remove();
      }
    }
  }
}
