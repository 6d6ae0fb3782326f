-- ardour-lua ardour.lua FOLDER: opens or makes a session with a bus for each of VST3 and LV2, and
-- then runs the lines of standard input, which can call set, get, latency and save.
local folder = arg[1]
assert(AudioEngine:set_backend("JACK", "ardour", ""))
local saved = io.open(folder .. "/test.ardour")
local session = saved and load_session(folder, "test") or create_session(folder, "test", 48000)
local formats = { VST3 = ARDOUR.PluginType.VST3, LV2 = ARDOUR.PluginType.LV2 }

if not saved then
  for name, format in pairs(formats) do
    local bus = session:new_audio_route(2, 2, nil, 1, name, ARDOUR.PresentationInfo.Flag.AudioBus,
      ARDOUR.PresentationInfo.max_order):front()
    -- A strict bus has no MIDI output.
    bus:set_strict_io(false)
    local plugin = ARDOUR.LuaAPI.new_plugin(session, "AMT Transcriber", format, "")
    assert(not plugin:isnil(), "Ardour has not found the " .. name)
    assert(bus:add_processor_by_index(plugin, 0, nil, true) == 0)
  end
end

local function find(format, label)
  local insert = session:route_by_name(format):nth_plugin(0):to_insert()
  local plugin = insert:plugin(0)
  -- From the last, since DPF has a "Latency" of its own.
  for i = plugin:parameter_count() - 1, 0, -1 do
    local port, found = plugin:nth_parameter(i, false)
    if found[2] and plugin:parameter_label(port) == label then return insert, i end
  end
  error("no parameter " .. label)
end

function set(format, label, value)
  local insert, index = find(format, label)
  assert(ARDOUR.LuaAPI.set_processor_param(insert, index, value))
  -- As the window would.
  ARDOUR.LuaAPI.get_processor_param(insert, index)
end

function get(format, label)
  return (ARDOUR.LuaAPI.get_processor_param(find(format, label)))
end

function latency(format)
  return session:route_by_name(format):nth_plugin(0):to_insert():signal_latency()
end

function save()
  session:save_state("", false, false, false, false, false)
end

for line in io.lines() do
  print("answer", (assert(load("return " .. line))()))
  io.stdout:flush()
end
close_session()
AudioEngine:stop(false)
