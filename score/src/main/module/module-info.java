/** Notes to metre, form, voices and pages. */
module dev.amt.score {
  requires transitive dev.amt.engine;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires nianna.hyphenator;
  requires static org.jspecify;

  exports dev.amt.score;
}
