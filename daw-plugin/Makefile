# Builds the plugin as VST3, CLAP and LV2. docs/building.md lists the targets and the variables.
NAME = amt-transcriber
DPF ?= /usr/share/dpf
AMT ?= ../amt
OUT ?= target
# A cross-build takes the declarations, and the LV2 descriptions that the plugin writes, from here.
NATIVE ?= $(OUT)

DPF_PATH = $(DPF)
DPF_BUILD_DIR = $(OUT)/objects
DPF_TARGET_DIR = $(OUT)/daw-plugin
FILES_DSP = src/Shell.cpp
EXTRA_DEPENDENCIES = $(OUT)/dpf/edited

ifeq ($(wildcard $(DPF)/Makefile.plugins.mk),)
$(error DPF 1.6 is not in $(DPF): install Debian's dpf-source, or name its folder with DPF=)
endif
include $(DPF)/Makefile.plugins.mk

installed = $(if $(MACOS),/Applications/AMT Transcriber.app/Contents/app,/opt/amt-transcriber/lib/app)
BUILD_CXX_FLAGS += -std=gnu++17 -O2 -fno-fast-math -pthread -Isrc -I$(NATIVE) '-DAMT_INSTALLED="$(installed)"'
ifeq ($(LINUX),true)
LINK_FLAGS += -static-libstdc++ -static-libgcc
endif
bundle = $(NAME).lv2
sources = src/*.cpp src/*.hpp src/*.h test/*.cpp

.PHONY: all plugins windows install lint test
# The plugin looks for bin/amt beside its folder.
all: plugins
	mkdir -p $(OUT)/bin && ln -sf "$$(cd "$$(dirname "$(AMT)")" && pwd)/$$(basename "$(AMT)")" $(OUT)/bin/amt
plugins: vst3 clap lv2_dsp $(TARGET_DIR)/$(bundle)/manifest.ttl
windows: plugins
	$(MAKE) plugins $(OUT)/windows/host.exe OUT=$(OUT)/windows NATIVE=$(OUT) \
	  CC=x86_64-w64-mingw32-gcc-posix CXX=x86_64-w64-mingw32-g++-posix

$(NATIVE)/Declarations.hpp: ../app/src/main/java/dev/amt/app/daw/*.java ../engine/src/main/java/dev/amt/engine/*.java
	@mkdir -p $(@D)
	"$(AMT)" daw-helper --declarations >$@.new
	mv $@.new $@
$(OBJS_DSP): $(NATIVE)/Declarations.hpp

$(OUT)/dpf/edited: src/dpf.sed
	rm -rf $(@D) && mkdir -p $(@D) && cp -RL $(DPF)/distrho $(@D)
	for file in src/DistrhoPluginVST3.cpp src/DistrhoPluginCLAP.cpp; do sed -f $< $(DPF)/distrho/$$file >$(@D)/distrho/$$file; done
	@test "$$(cat $(@D)/distrho/src/*.cpp | grep -cw amt)" = 12 || { echo "$< does not fit this DPF; it is for 1.6"; false; }
	touch $@
$(foreach format,VST3 CLAP,$(BUILD_DIR)/DistrhoPluginMain_$(format).cpp.o): $(BUILD_DIR)/DistrhoPluginMain_%.cpp.o: $(OUT)/dpf/edited
	@mkdir -p $(@D)
	$(SILENT)$(CXX) $(<D)/distrho/DistrhoPluginMain.cpp -I$(<D)/distrho $(BUILD_CXX_FLAGS) -DDISTRHO_PLUGIN_TARGET_$* -c -o $@

ifeq ($(NATIVE),$(OUT))
$(TARGET_DIR)/$(bundle)/manifest.ttl: $(lv2_dsp)
	$(CC) $(DPF)/utils/lv2-ttl-generator/lv2_ttl_generator.c -o $(OUT)/describe $(if $(LINUX),-ldl)
	cd $(@D) && "$(abspath $(OUT))/describe" ./$(<F)
	sed 's|lv2:symbol "freewheel" ;|& lv2:designation lv2:freeWheeling ; lv2:portProperty <http://lv2plug.in/ns/ext/port-props#notOnGUI> ;|' \
	  $(@D)/$(NAME)_dsp.ttl >$(OUT)/ports.ttl
	mv $(OUT)/ports.ttl $(@D)/$(NAME)_dsp.ttl
else
$(TARGET_DIR)/$(bundle)/manifest.ttl: $(NATIVE)/daw-plugin/$(bundle)/manifest.ttl $(lv2_dsp)
	cp $(<D)/$(NAME)_dsp.ttl $(@D)
	sed 's/_dsp\.so/_dsp$(LIB_EXT)/' $< >$@
endif

install: all
	for format in vst3 clap lv2; do mkdir -p ~/.$$format && ln -sfn "$(abspath $(TARGET_DIR))/$(NAME).$$format" ~/.$$format/$(NAME).$$format; done

$(OUT)/host$(APP_EXT): test/host.cpp
	@mkdir -p $(@D)
	$(CXX) -std=gnu++17 -O1 -Wall -Wextra -Werror -isystem $(DPF)/distrho/src $< -o $@ $(if $(WINDOWS),-static,-rdynamic)

lint: $(OUT)/Declarations.hpp
	clang-format --dry-run -Werror $(sources)
	clang-tidy --quiet src/Shell.cpp -- -std=gnu++17 -Wall -Wextra -Isrc -isystem $(OUT) -isystem $(DPF)/distrho '-DAMT_INSTALLED=""'

$(OUT)/player: test/player.cpp
	@mkdir -p $(@D)
	$(CXX) -std=gnu++17 -O1 -Wall -Wextra -Werror $< -o $@ -ljack

test: all $(OUT)/host $(OUT)/player
	cd test && DAW_BUILD="$(abspath $(OUT))" python3 -B -m unittest $(TESTS)
