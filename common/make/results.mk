# program -> data/<paper>/*.csv -> gnuplot -> figures/<paper>/ -> report.

STATE := $(ROOT)/.state

# On one host, naming the point-to-point layer saves MPI a search that takes half a second.
LAUNCHER = $(if $(filter file,$(origin MPIRUN)),OMPI_MCA_pml=ob1) SLURM_KILL_BAD_EXIT=1 $(MPIRUN) -n $(RANKS)
launch = $(if $(or $(filter $1,$(ALONE) $(TIMED)),$(filter 1file,$(RANKS)$(origin MPIRUN))),,$(LAUNCHER))
options_of = --scale $(SCALE) --seed $(SEED) $($(call paper_of,$1)_OPTIONS) $($1_OPTIONS) $(if $(filter $1,$(CHOSEN)),$(ARGS))
main_options_of = $(call options_of,$1) $(if $(call has_reading,$1,$(READING)),--reading $(READING))
inputs_of = $(call under,data/inputs/$1 data/published/$1,%)
# $1 lists what a step made last time; if it or any of that is gone, the step is due again.
# The strip is for make 4.3, which leaves the last newline on a long file.
if_any_gone = $(if $(wildcard $1),$(if $(filter-out $(wildcard $(strip $(file <$1))),$(file <$1)),FORCE),FORCE)
SHOW_PROGRESS = [ ! -t 2 ] || export THRONG_PROGRESS=1;

.PHONY: programs results pictures report

programs: $(CHOSEN:%=$(BUILD)/papers/%) $(REPORTER)
	@:

# A variant is judged alone, so it needs no readings.
is_variant = $(filter-out --seed --seed=% --scale --scale=% --map --map=%,$(filter --%,$(ARGS))) \
             $(filter $(call paper_of,$1)/readings/$(READING)/$(notdir $1),$(SETS))

results_of = $(foreach e,$1,$(call result,$e) $(if $(strip $(call is_variant,$e)),,$(call readings_of,$e)))

results: $$(call results_of,$(CHOSEN))
	@:

$(STATE)/%.call: FORCE
	+$(call remember,$(call main_options_of,$*))

$(call result,$(EXPERIMENTS)): $(ROOT)/data/%.values.csv: $(BUILD)/papers/% $(STATE)/%.call \
        $$(call inputs_of,$$(call paper_of,$$*)) $$(call result,$$($$*_READS)) $$(call if_any_gone,$(STATE)/$$*.made)
	@$(call announce,RUN,$*)
	@$(SHOW_PROGRESS) $(call launch,$*) $< --out $(ROOT) $(call main_options_of,$*)
	@echo $(ROOT)/data/$*.* >$(STATE)/$*.made.part && mv -f $(STATE)/$*.made.part $(STATE)/$*.made

PLOTTED := $(patsubst papers/%.gp,%,$(wildcard $(CHOSEN:%=papers/%.gp)))

pictures: $(PLOTTED:%=$(STATE)/%.drawn)
	@:

$(STATE)/%.drawn: papers/%.gp $(call result,%) figures/style.gp common/make/draw.sh \
                  $$(wildcard papers/$$(call paper_of,$$*)/*/*.gp) $$(call if_any_gone,$$@)
	@$(call announce,PLOT,$*)
	@$(if $(IN_TURN),nice) common/make/draw.sh $< $(ROOT) $*
	@echo $(ROOT)/figures/$*.* >$@.part && $(in_place)

KATEX ?= /usr/share/javascript/katex

report: $(ROOT)/figures/index.html
	@:

# The results are not prerequisites, or weaving after one figure would remake every outdated one.
NEW_RESULTS := $(shell find $(STATE) $(ROOT)/figures/live \( -name '*.made' -o -name '*.drawn' -o -path '*figures/live/*' \) \
    -newer $(ROOT)/figures/index.html 2>/dev/null)

$(ROOT)/figures/index.html: $(REPORTER) $(if $(wildcard $(KATEX)/katex.min.js),$(ROOT)/figures/katex/katex.min.js) \
        $(if $(NEW_RESULTS),FORCE) $(if $(wildcard $(ROOT)/data/claims.csv),,FORCE) \
        $(wildcard papers/*/. papers/*/*.c papers/*/*.gp papers/*/*.csv papers/*/*.md data/published/*.csv \
                   README.md REPRODUCE.md common/README.md bench/README.md figures/gallery/*)
	@echo "  WEAVE $@"
	@$(REPORTER) --out $(ROOT) --scale $(SCALE) --weave $(ALL_PAPERS:%=--paper %)

$(ROOT)/figures/katex/katex.min.js:
	@mkdir -p $(@D)/fonts
	@-cp -L $(KATEX)/fonts/*.woff2 $(@D)/fonts
	@cp -L $(KATEX)/katex.min.css $(@D) && cp -L $(KATEX)/katex.min.js $@.part && $(in_place)
