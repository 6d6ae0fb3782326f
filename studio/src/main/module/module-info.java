/** Pictures, the live panel and the editor. */
module dev.amt.studio {
  requires transitive dev.amt.io;
  requires transitive dev.amt.plugin;
  requires transitive dev.amt.synth;
  requires com.formdev.flatlaf;
  requires static org.jspecify;

  exports dev.amt.studio;
}
