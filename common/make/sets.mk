# Readings and controls. Each row of papers/PAPER/readings.csv or controls.csv that needs a run of its own is
# the word PAPER/readings/NAME/EXPERIMENT or PAPER/controls/NAME/EXPERIMENT, whose result is a program's values.

sets_in = $(shell common/make/sets.sh $1 $(wildcard $(PAPERS:%=papers/%/$2.csv)))
ALL_READINGS := $(call sets_in,all,readings)
SETS := $(call sets_in,own,readings) $(call sets_in,own,controls)

set_part = $(word $2,$(subst /, ,$1))
experiment_of = $(call paper_of,$1)/$(notdir $1)
sets_of = $(foreach s,$(filter $(call paper_of,$1)/$2/%/$(notdir $1),$(SETS)),$(call result,$s))
readings_of = $(call sets_of,$1,readings)
has_reading = $(filter $(call paper_of,$1)/readings/$2/$(notdir $1),$(ALL_READINGS))
set_options = $(call options_of,$(call experiment_of,$1)) --$(patsubst %s,%,$(call set_part,$1,2)) $(call set_part,$1,3)

# What a program reads comes from the same set, if the program that writes it has a row of that name.
set_reads = $(if $(filter $1,$(SELF_CONTAINED)),,$($(call experiment_of,$1)_READS))
set_inputs = $(foreach e,$(call set_reads,$1),$(call result,$(or $(filter $(dir $1)$(notdir $e),$(SETS)),$e)))

ifneq ($(and $(READING),$(CHOSEN)),)
ifeq ($(strip $(foreach e,$(CHOSEN),$(call has_reading,$e,$(READING)))),)
$(error READING is '$(READING)'; the readings here are: $(or $(sort $(foreach s,$(ALL_READINGS), \
    $(if $(filter $(call experiment_of,$s),$(CHOSEN)),$(call set_part,$s,3)))),none))
endif
endif

.PHONY: controls
controls: $(foreach e,$(CHOSEN),$(call sets_of,$e,controls))
	@:

$(SETS:%=$(STATE)/%.call): $(STATE)/%.call: FORCE
	+$(call remember,$(call set_options,$*) $(shell common/make/sets.sh row papers/$(call paper_of,$*)/$(call set_part,$*,2).csv \
	    $(notdir $*) $(call set_part,$*,3)))

$(call result,$(SETS)): $(ROOT)/data/%.values.csv: $(BUILD)/papers/$$(call experiment_of,$$*) $(STATE)/%.call \
        $$(call inputs_of,$$(call paper_of,$$*)) $$(call set_inputs,$$*)
	@$(call announce,RUN,$*)
	@$(SHOW_PROGRESS) $(call launch,$(call experiment_of,$*)) $< --out $(ROOT) $(call set_options,$*) --claims-only
	@touch $(STATE)/$*.made
