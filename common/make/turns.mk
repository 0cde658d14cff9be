# Which runs may share the machine, and with what.

# $(call in_turn,TARGETS): each waits for the one before it.
in_turn = $(if $(word 2,$1),$(eval $(word 2,$1): | $(firstword $1))$(call in_turn,$(wordlist 2,$(words $1),$1)))

# The first stage: runs that take one core and wait for no other run, while the rest is compiled.
.PHONY: one-core
one-core:
	@:

ifneq ($(filter one-core,$(MAKECMDGOALS)),)
INDEPENDENT := $(foreach e,$(filter-out $(TIMED),$(CHOSEN)),$(if $($e_READS),,$e))

# Starting MPI would waste a good part of a short run. Where several are chosen, each takes one core instead.
SHORT := $(if $(ARGS)$(MAP),,$(if $(filter quickfile,$(SCALE)$(origin RANKS)),$(filter-out $(LONG),$(INDEPENDENT))))
ALONE += $(if $(word 2,$(SHORT)),$(SHORT))
ONE_CORE := $(filter $(ALONE),$(INDEPENDENT))

# A figure's readings may reuse the replicas in its journals.
$(foreach e,$(ONE_CORE),$(call in_turn,$(call results_of,$e)))

one-core: $(filter $(call result,$(SELF_CONTAINED)),$(call results_of,$(filter $(ALONE),$(CHOSEN)))) \
          $(call results_of,$(ONE_CORE)) $(patsubst %,$(STATE)/%.drawn,$(filter $(ONE_CORE),$(PLOTTED)))
endif

# These measure time, so the Makefile gives them a stage of their own.
.PHONY: timed
timed: $(call results_of,$(filter $(TIMED),$(CHOSEN)))
	@:

# With IN_TURN, each run waits for the one before it, so that a parallel make can plot beside them.
ifdef IN_TURN
run_of = $(1:$(call result,%)=%)
read_by = $(if $(filter $1,$(SETS)),$(call set_inputs,$1),$(call result,$($1_READS)))
after_their_inputs = $(foreach r,$1,$(call after_their_inputs,$(call read_by,$(call run_of,$r))) $r)
once_each = $(if $1,$(firstword $1) $(call once_each,$(filter-out $(firstword $1),$1)))

$(call in_turn,$(call once_each,$(strip $(call after_their_inputs,$(call results_of,$(CHOSEN))))))
endif
