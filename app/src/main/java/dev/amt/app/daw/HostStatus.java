package dev.amt.app.daw;

/** What the plugin's parameter "Status" can say. The shell knows of the faults of the helper. */
enum HostStatus {
  STARTING("Starting"),
  LISTENING("Listening"),
  MISSING("AMT Transcriber is not installed"),
  CANNOT_START("Cannot start: try 'amt --version'"),
  OTHER_VERSION("The plugin and amt differ in version"),
  STOPPED("The helper stopped; restarting"),
  STALLED("The helper stalled; restarting"),
  BEHIND("The computer cannot keep up"),
  REFUSED("Parameters conflict; one is ignored"),
  OVERRULED("Listening, as set in the panel"),
  UNREADABLE("Some saved settings cannot be used"),
  NO_PANEL("The panel cannot open a window");

  final String label;

  HostStatus(String label) {
    this.label = label;
  }

  /** Returns the parameter's value. */
  @SuppressWarnings("EnumOrdinal") // The shell's declarations are written from this order.
  int value() {
    return ordinal();
  }
}
