# Each folder of tests/ that holds test_*.c becomes one Criterion program. Folders named cli run the built
# commands; the others are the unit tests. An executable test_*.sh is run as it is.

TEST_FILES := $(foreach f,$(call under,$(TEST_ROOTS),%.c %.sh),$(if $(filter test_%,$(notdir $f)),$f))
TEST_FOLDERS := $(patsubst %/,%,$(sort $(dir $(filter %.c,$(TEST_FILES)))))
SUITES := $(patsubst %,$(BUILD)/%/suite,$(filter-out $(if $(SANITIZE),%/cli),$(TEST_FOLDERS)))
TEST_SCRIPTS := $(if $(SANITIZE),,$(filter %.sh,$(TEST_FILES)))

# A paper's unit tests also link its plain baselines, to hold the tuned kernels to them.
$(SUITES): $(BUILD)/%/suite: $$(call objects,$$(wildcard $$*/*.c tests/support/*.c)) \
           $$(call baselines_of,$$(or $$(call owner,$$*),none)) $$(call libraries_for,$$*)
	$(call link,-lcriterion)

.PHONY: test-programs test
test-programs: $(SUITES) $(REPLAYS) $(if $(SANITIZE),,$(TOOLS) $(REPORTER) $(EXPERIMENTS:%=$(BUILD)/papers/%))
	@:

# Criterion would exit 0 after a leak unless the sanitizer aborts. A rank that waits gives its core to the other tests.
TEST_SETTINGS = CC=$(call quoted,$(CC)) CFLAGS=$(call quoted,$(CFLAGS)) SHARED=$(call quoted,$(SHARED)) \
                THRONG_MPIRUN=$(call quoted,$(MPIRUN)) OMPI_MCA_pml=ob1 OMPI_MCA_mpi_yield_when_idle=1 \
                ASAN_OPTIONS=abort_on_error=1 UBSAN_OPTIONS=print_stacktrace=1
# Make runs as many parts as there are cores, so each suite needs only a few jobs of its own.
SUITE_JOBS := $(if $(filter 1,$(JOBS)),1,2)
TEST_FAULTS := $(BUILD)/failed-tests

# $(call test_part,COMMAND): one of the parts that run side by side. If it fails, the others still run.
test_part = @start=$$(date +%s); echo "== $*"; $(TEST_SETTINGS) $1 2>&1 </dev/null || echo $* >>$(TEST_FAULTS); \
            echo "== $* took $$(($$(date +%s) - start)) s"

# The scripts take longest, so they start first.
TEST_PARTS := $(addprefix test-,$(TEST_SCRIPTS) $(SUITES) $(FUZZ_TARGETS))
.PHONY: test-begin $(TEST_PARTS)

test: $(TEST_PARTS)
	@$(if $(SHARED),,echo "Tests against reference files were skipped: give SHARED=FOLDER to run them.")
	@[ ! -s $(TEST_FAULTS) ] || { echo Failed: $$(cat $(TEST_FAULTS)); exit 1; }

$(TEST_PARTS): | test-begin
test-begin:
	@rm -f $(TEST_FAULTS)

$(TEST_SCRIPTS:%=test-%): test-%:
	$(call test_part,$*)

$(SUITES:%=test-%): test-%:
	$(call test_part,$* --jobs $(SUITE_JOBS) $(ARGS))

$(FUZZ_TARGETS:%=test-%): test-%:
	$(call test_part,$(BUILD)/$*.replay $*/*)
