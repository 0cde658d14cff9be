# Linters on all code; the compiler and the type checker on the source. Stamps make a second run short.

LINT_ROOTS := $(if $(COMMON),common bench/common tests/common tests/support tests/aarch64 tests/fuzz) \
              $(foreach p,$(PAPERS),papers/$p compat/papers/$p tests/papers/$p bench/$p)
LINT_C := $(call under,$(LINT_ROOTS),%.c) bench/harness.c
LINT_H := $(call under,$(LINT_ROOTS),%.h) bench/harness.h
LINT_PYTHON := $(call under,$(LINT_ROOTS),%.py)
TYPED_PYTHON := $(filter-out tests/%,$(LINT_PYTHON))

# The direction of includes and calls. The calls are read from the objects.
LAYERED := $(call under,$(if $(COMMON),common) $(PAPERS:%=papers/%),%.c %.h)

.PHONY: lint layers format
layers: $(call objects,$(filter %.c,$(LAYERED)))
	@common/make/layers.sh $(BUILD) $(LAYERED)

lint: layers $(LINT_C:%=$(BUILD)/lint/%.ok)
	clang-format --dry-run --Werror $$(find $(wildcard $(LINT_ROOTS)) bench/harness.[ch] -name '*.[ch]')
	shellcheck -x .ci/run $(call under,$(LINT_ROOTS),%.sh)
	$(if $(LINT_PYTHON),flake8 --max-line-length 120 $(LINT_PYTHON))
	$(if $(TYPED_PYTHON),mypy --strict --no-warn-return-any --ignore-missing-imports --cache-dir $(BUILD)/lint/mypy $(TYPED_PYTHON))
	npx --no-install eslint --max-warnings 0 .
	npx --no-install tsc --project .

format:
	@clang-format -i $(LINT_C) $(LINT_H)

# Hides the functions that only glibc has.
WITHOUT_GNU := -U_GNU_SOURCE -D_DEFAULT_SOURCE -D_XOPEN_SOURCE=700

$(BUILD)/lint/%.c.ok: %.c .clang-tidy $(BUILD)/flags
	@echo "  LINT  $<"
	@mkdir -p $(@D)
	@$(CC) $(call flags_for,$<) $(if $(filter tests/%,$<),-M,-fsyntax-only -Werror $(WITHOUT_GNU) -MMD) -MP -MT $@ -MF $@.part $<
	@mv -f $@.part $@.d
	@clang-tidy --quiet $< -- $(call flags_for,$<) -fno-caret-diagnostics \
	    -Xclang -analyzer-config -Xclang max-nodes=10000
	@touch $@

-include $(if $(CHOSEN),,$(call under,$(BUILD)/lint,%.d))
