// What DPF reads of the plugin. Sessions find it by these identifiers, so they never change.
#pragma once

#define DISTRHO_PLUGIN_NAME "AMT Transcriber"
#define DISTRHO_PLUGIN_BRAND "AMT"
#define DISTRHO_PLUGIN_URI "urn:dev.amt:transcriber"
#define DISTRHO_PLUGIN_CLAP_ID "dev.amt.transcriber"
#define DISTRHO_PLUGIN_CLAP_FEATURES "audio-effect", "note-detector", "analyzer", "stereo"
#define DISTRHO_PLUGIN_LV2_CATEGORY "lv2:AnalyserPlugin"
#define DISTRHO_PLUGIN_VST3_CATEGORIES "Fx|Analyzer"
#define DISTRHO_PLUGIN_NUM_INPUTS 2
#define DISTRHO_PLUGIN_NUM_OUTPUTS 2
#define DISTRHO_PLUGIN_IS_RT_SAFE 1
#define DISTRHO_PLUGIN_MINIMUM_BUFFER_SIZE 16384
#define DISTRHO_PLUGIN_WANT_FULL_STATE 1
#define DISTRHO_PLUGIN_WANT_LATENCY 1
#define DISTRHO_PLUGIN_WANT_MIDI_OUTPUT 1
#define DISTRHO_PLUGIN_WANT_PARAMETER_VALUE_CHANGE_REQUEST 1
#define DISTRHO_PLUGIN_WANT_STATE 1

// Says whether the host renders offline. See dpf.sed, which calls it.
void setRendering(void* plugin, bool rendering);
