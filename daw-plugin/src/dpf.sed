# What DPF 1.6 lacks, added to a copy of it. The Makefile checks that each "amt" has found its line.

# VST3: say when the host renders offline, offer MPE's 16 channels, and be run for long enough after
# the audio has ended that the notes end too.
/fHostEventOutputHandle = data->output_events;/a\
setRendering(getInstancePointer(), data->process_mode == V3_OFFLINE); // amt
s|info->channel_count = 1;|info->channel_count = 16; // amt|
/uint32_t getTailSamples() const/,/}/s|return 0;|return fPlugin.getLatency() + fPlugin.getSampleRate(); // amt|

# VST3: announce a new latency. Some hosts pass on the hidden parameter that carries it, if that
# changes. Others must be told on their main thread, when the musician or a session sets ours.
/normalized = plainParameterToNormalized(kVst3InternalParameterLatency,/i\
fCachedParameterValues[kVst3InternalParameterLatency] = latency; // amt
/rindex >= kVst3InternalParameterCount, rindex, kVst3InternalParameterCount, V3_INVALID_ARG/a\
if (const uint32_t i = rindex - kVst3InternalParameterCount; fPlugin.getParameterSymbol(i) == "latency") { // amt\
    _setNormalizedPluginParameterValue(i, normalized);\
    if (fComponentHandler && fToldLatency != fPlugin.getLatency())\
        v3_cpp_obj(fComponentHandler)->restart_component(fComponentHandler, V3_RESTART_LATENCY_CHANGED); }
s/V3_RESTART_PARAM_VALUES_CHANGED);/(fToldLatency != fPlugin.getLatency() ? V3_RESTART_LATENCY_CHANGED : 0) | & \/\/ amt/
/^ *uint32_t getLatencySamples() const/,/}/c\
uint32_t fToldLatency = 0; uint32_t getLatencySamples() { return fToldLatency = fPlugin.getLatency(); } // amt

# CLAP: the same for rendering, pass on what the panel has changed, and bear a host without latency.
/^ *void onMainThread()/i\
bool render(int32_t mode) { setRendering(fPlugin.getInstancePointer(), mode == 1); return true; } // amt
/if (std::strcmp(id, CLAP_EXT_PARAMS) == 0)/i\
static const struct { bool (*a)(const clap_plugin_t*); bool (*b)(const clap_plugin_t*, int32_t); } render = {\
    [](auto) { return false; }, [](auto p, auto mode) { return ((PluginCLAP*)p->plugin_data)->render(mode); }};\
if (std::strcmp(id, "clap.render") == 0) return &render; // amt
/bool requestParameterValueChange(uint32_t, float)/,/}/c\
bool requestParameterValueChange(uint32_t id, float value) { // amt\
    const clap_event_param_value_t e = {{sizeof e, 0, 0, CLAP_EVENT_PARAM_VALUE, 0}, id, 0, -1, -1, -1, -1, value};\
    return fOutputEvents && fOutputEvents->try_push(fOutputEvents, &e.header); }
s|fHostExtensions.latency->changed(fHost);|if (fHostExtensions.latency) & // amt|
