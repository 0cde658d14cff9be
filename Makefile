# Throng. `make help` lists the targets; common/README.md explains the machinery.
#
# This file only orders the stages. First make compiles on all cores, and also runs and plots the programs that use
# one core. Then the others run one at a time, each on all ranks, while plots take what time they leave idle.
# The timing tables have the machine to themselves.

ifneq ($(filter 3.% 4.0 4.1,$(MAKE_VERSION)),)
$(error This is GNU Make $(MAKE_VERSION), and 4.2 or later is needed; it may be installed as gmake)
endif

include common/make/settings.mk

.NOTPARALLEL:
.DEFAULT_GOAL := all

# Two makes in one tree would write the same files, so each goal goes to a make that holds the tree's lock.
ifeq ($(filter help,$(MAKECMDGOALS))$(findstring [$(THRONG_LOCKED)],[$(CURDIR)]),)
.PHONY: goals $(or $(MAKECMDGOALS),all)
$(or $(MAKECMDGOALS),all): goals
	@:
goals:
	+@THRONG_LOCKED=$(call quoted,$(CURDIR)) exec common/make/alone.sh $(MAKE) --no-print-directory $(MAKECMDGOALS)
else

STAGE = $(MAKE) --no-print-directory -f common/make/rules.mk
PARALLEL = $(STAGE) $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))
SERIAL = $(STAGE) ONE_AT_A_TIME=1
KEEP_GOING := $(findstring k,$(firstword -$(MAKEFLAGS)))
NEED = $(PACKAGES) check
RUN_GROUPS = run $(if $(MAP),map)
JUDGE = $(REPORTER) --out $(call quoted,$(OUT)$(SCALE_FOLDER)) --scale $(SCALE)

# $(call experiments,NAMES): builds, runs and plots them, then weaves the report from all that exists.
# A dry run first finds the steps that are due, so that each can say how long is left.
PLAN = $(ROOT)/.state/plan
only = CHOSEN='$1' ONLY='$(sort $(patsubst %/,%,$(dir $1)))'
define experiments
@$(NEED) $(RUN_GROUPS)
@$(PACKAGES) advise report
@$(PACKAGES) advise live
+@$(SERIAL) -n programs results pictures $(call only,$1) PLAN=$(PLAN) 2>/dev/null | common/make/progress.sh plan $(PLAN) $(SCALE) $(JOBS)
+@$(PARALLEL) programs one-core $(call only,$1) PLAN=$(PLAN)
+@$(SERIAL) timed $(call only,$1) PLAN=$(PLAN)
+@$(if $(KEEP_GOING),$(SERIAL),$(PARALLEL) IN_TURN=1) results pictures $(call only,$1) PLAN=$(PLAN)
+@$(PARALLEL) live $(call only,$1)
+@$(SERIAL) report $(call only,$1)
endef

SHORT_NAMES := $(sort $(foreach e,$(EXPERIMENTS),$(firstword $(subst _, ,$e))))
NAMED = $(call named,$@)
PICKED = $(or $(call named,$(or $(FIGURES),$(PAPERS))),$(error FIGURES is '$(FIGURES)', which names no figure))

.PHONY: all site check verdicts controls seeds mutants setup tools test test-aarch64 lint fuzz format bench reproduce dist install uninstall clean distclean \
        help $(PAPERS) $(SHORT_NAMES) $(EXPERIMENTS)

all: ## every figure and table, the report, and check
	$(call experiments,$(EXPERIMENTS))
	@$(JUDGE) --check $(PAPERS:%=--paper %)

site: ## the report with its data and sources, as one folder to publish: site/
	$(call experiments,$(PICKED))
	@common/make/publish.sh $(ROOT) $(JUDGE) $(ALL_PAPERS:%=--paper %)

$(sort $(PAPERS) $(SHORT_NAMES) $(EXPERIMENTS)): NEEDED_PAPERS = $(firstword $(subst /, ,$@))
$(sort $(PAPERS) $(SHORT_NAMES) $(EXPERIMENTS)):
ifeq ($(filter --help,$(ARGS)),)
	$(call experiments,$(NAMED))
	@$(JUDGE) --list $@
else
	@$(NEED) run
	+@$(PARALLEL) programs CHOSEN='$(NAMED)'
	@$(foreach e,$(NAMED),$(BUILD)/papers/$e --scale $(SCALE) --help;)
endif

check: ## fail if a claim is missing, not a number, or against its recorded verdict
	@$(NEED) run
	+@$(PARALLEL) programs
	@$(JUDGE) --check $(PAPERS:%=--paper %)

verdicts: ## run figures and print their verdicts, without pictures or report
	@$(NEED) $(RUN_GROUPS)
	+@$(PARALLEL) programs CHOSEN='$(PICKED)'
	+@$(SERIAL) results CHOSEN='$(PICKED)'
	@$(foreach g,$(or $(FIGURES),$(PAPERS)),$(JUDGE) --list $g &&) true

controls: ## run every control; fail if a claim survives its own
	@$(NEED) $(RUN_GROUPS)
	+@$(PARALLEL) programs CHOSEN='$(PICKED)'
	+@$(SERIAL) controls CHOSEN='$(PICKED)'
	@$(JUDGE) --figures '$(PICKED)' --controls $(PAPERS:%=--paper %)

# The seed in force keeps its usual place, so that results at hand are not made twice.
seed_folder = $(PLAIN_OUT)$(if $(filter $1,$(SEED)),,/.state/seeds/$1)

seeds: ## fail if another seed changes a verdict, or values scatter by over twice their errors
	@$(NEED) $(RUN_GROUPS)
	+@$(PARALLEL) programs CHOSEN='$(PICKED)'
	+@$(foreach s,$(SEEDS),$(SERIAL) results CHOSEN='$(PICKED)' SEED=$s OUT=$(call seed_folder,$s) &&) true
	@mkdir -p $(ROOT)/data
	@$(JUDGE) --figures '$(PICKED)' $(PAPERS:%=--paper %) \
	    $(foreach s,$(SEEDS),--seed-out $(call seed_folder,$s)$(SCALE_FOLDER))

mutants: ## put one-line bugs into the models, and count those that change a verdict
	@$(NEED) run
	+@BUG=$(call quoted,$(BUG)) tests/mutants/run.sh try $(PAPERS)

# Beside other goals, setup installs what they need; alone, everything.
GROUPS_OF = $(if $(filter test,$1),test optional map install) $(if $(filter lint format,$1),lint test map install) \
            $(if $(filter tools bench,$1),map) $(if $(filter install,$1),map install) \
            $(if $(filter fuzz,$1),map fuzz) $(if $(filter bench,$1),peers) $(if $(filter test-aarch64,$1),aarch64)
OTHER_GOALS := $(filter-out setup,$(MAKECMDGOALS))

setup: ## install missing Debian packages: what the other goals need, or all
	@$(PACKAGES) install $(RUN_GROUPS) report live $(call GROUPS_OF,$(or $(OTHER_GOALS),test lint fuzz bench))

tools: ## the throng-* commands, in build/bin/
	@$(NEED) run map
	+@$(PARALLEL) tools

test: ## the tests; SANITIZE=1 runs the unit tests under sanitizers
	@$(NEED) run test map install live
	+@$(PARALLEL) test-programs
	+@$(PARALLEL) --output-sync=target test

test-aarch64: ## the unit tests on an emulated aarch64, and the same bytes from the integer models
	@$(NEED) run aarch64
	+@$(PARALLEL) test-aarch64

lint: ## formatting, linters and type checks, for C, shell, JavaScript and Python
	@$(NEED) run test lint map
	+@$(PARALLEL) lint

fuzz: ## libFuzzer on every parser of ours, under sanitizers
	@$(NEED) run map fuzz
	+@$(PARALLEL) fuzz SANITIZE=fuzz CC=clang

format: ## apply clang-format
	@$(NEED) lint
	+@$(SERIAL) format

bench: ## each tuned kernel beside its plain baseline
	@$(NEED) run map
	+@$(PARALLEL) bench-programs
	+@$(SERIAL) bench

reproduce: ## rewrite the table in REPRODUCE.md from the runs at hand
	+@$(PARALLEL) programs
	@$(REPORTER) --out $(PLAIN_OUT) --reproduce REPRODUCE.md $(ALL_PAPERS:%=--paper %)

install: tools ## copy the tools, their manuals and examples under PREFIX
	@$(NEED) install
	+@$(SERIAL) install

uninstall: ## remove them
	+@$(SERIAL) uninstall

dist: ## a source tarball
	@common/make/dist.sh throng-$(VERSION) && echo throng-$(VERSION).tar.gz

clean: ## remove the build and the quick results
	rm -rf $(addprefix $(PLAIN_OUT)/,.state $(patsubst %,data/%.csv,claims readings controls seeds) \
	    $(addprefix figures/,index.html claims.html reproduce.html common.html bench.html report.css report.js katex live source) \
	    $(foreach p,$(ALL_PAPERS) bench,data/$p figures/$p))
	rm -rf build

distclean: clean ## also remove the costly results at the paper's scale
	rm -rf $(call quoted,$(OUT)/paper-scale) $(call quoted,$(OUT)/paper-scale-variant) throng-*.tar.gz

help: ## this list
	@sed -n 's/^\([a-z0-9-]*\):.*## /\1|/p' Makefile | awk -F'|' '{ printf "  make %-16s%s\n", $$1, $$2 }'
	@printf '  make %-16s%s\n' PAPER 'one of: $(ALL_PAPERS)' PAPER/FIGURE 'one figure, such as botellon/fig03'
	@echo; sed -n 's/^#: /  /p' common/make/settings.mk

FIGURES_OF_PAPER = $(notdir $(filter $(firstword $(subst /, ,$@))/%,$(SHORT_NAMES)))
.DEFAULT:
	$(error There is no target '$@'. $(if $(FIGURES_OF_PAPER),That paper has: $(FIGURES_OF_PAPER),'make help' lists the targets))
endif
