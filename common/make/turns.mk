# Which runs may share the machine, and with what.

# $(call in_turn,TARGETS): each waits for the one before it.
in_turn = $(if $(word 2,$1),$(eval $(word 2,$1): | $(firstword $1))$(call in_turn,$(wordlist 2,$(words $1),$1)))

# These use one core and wait for no other run, so they can run while the rest is compiled.
ONE_CORE := $(foreach e,$(filter-out $(TIMED),$(filter $(ALONE),$(CHOSEN))),$(if $($e_READS),,$e))

# A figure's readings may reuse the replicas in its journals.
$(if $(filter one-core,$(MAKECMDGOALS)),$(foreach e,$(ONE_CORE),$(call in_turn,$(call results_of,$e))))

.PHONY: one-core
one-core: $(call results_of,$(ONE_CORE)) $(patsubst %,$(STATE)/%.drawn,$(filter $(ONE_CORE),$(PLOTTED)))
	@:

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
