# Libraries, programs, tools and their installation.

CFLAGS ?= -O3 -g
WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wundef -Wvla \
            -Wno-format-nonliteral -Wno-missing-field-initializers
SANITIZERS := $(if $(SANITIZE),-O1 -fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all) \
              $(if $(filter fuzz,$(SANITIZE)),-fsanitize=fuzzer-no-link)

# Without -ffp-contract=off a wide vector path would fuse multiply-adds and change the last bits.
# compat/ and _GNU_SOURCE serve programs written against a release. The suite itself keeps to what POSIX and the
# BSDs have, and lint.mk holds it to that.
MPI_FLAGS := $(shell common/make/mpi.sh flags $(call quoted,$(MPICC)))
LANGUAGE := -std=c11 -D_GNU_SOURCE -D_DARWIN_C_SOURCE -I. -Icompat -pthread -ffp-contract=off -fno-math-errno \
            $(call headers_of,gsl) $(patsubst -I%,-isystem %,$(filter -I%,$(MPI_FLAGS)))
# glibc has iconv built in, but the header of a conda environment or of macOS belongs to a separate library.
ICONV_LIBS := $(if $(call probe,macro:iconv.h:_LIBICONV_VERSION),-liconv)
BASE_LIBS := $(call libraries_of,gsl) $(filter-out -I%,$(MPI_FLAGS)) $(ICONV_LIBS) -lm
MARKDOWN_LIBS := $(if $(call probe,header:cmark-gfm-core-extensions.h),-lcmark-gfm-extensions -lcmark-gfm)

# The paper that a source or build path belongs to, and what its paper.mk adds.
owner = $(firstword $(filter $(ALL_PAPERS),$(subst /, ,$1)))
flags_for = $(LANGUAGE) $(WARNINGS) $($(call owner,$1)_CFLAGS) $(OWN_FLAGS) $(CPPFLAGS)
objects = $(patsubst %.c,$(BUILD)/%.o,$1)
libraries_for = $(foreach p,$(call owner,$1),$(BUILD)/papers/$p/libpaper.a) $(BUILD)/common/libcommon.a

AS_NEEDED := $(if $(findstring darwin,$(MAKE_HOST)),,-Xlinker --as-needed)

define link
@mkdir -p $(@D)
@$(CC) $(CFLAGS) $(SANITIZERS) $(LDFLAGS) -pthread $(AS_NEEDED) -o $@.part $(filter %.o,$^) $(filter %.a,$^) \
    $1 $($(call owner,$<)_LIBS) $(BASE_LIBS) $(LDLIBS)
@$(in_place)
endef

$(BUILD)/flags: FORCE
	+$(call remember,$(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(BASE_LIBS) $(MARKDOWN_LIBS))

$(BUILD)/%.o: %.c $(BUILD)/flags $$(wildcard papers/$$(call owner,$$*)/paper.mk)
	@$(call announce,CC,$<)
	@mkdir -p $(@D)
	@$(CC) $(call flags_for,$<) $(CFLAGS) $(SANITIZERS) -MMD -MP -MT $@ -MF $(@:.o=.d).part -c -o $@.part $<
	@mv -f $(@:.o=.d).part $(@:.o=.d) && $(in_place)

# Reading these is most of make's start-up, so the stages of a figure leave out those of tests and benchmarks.
-include $(call under,$(addprefix $(BUILD)/,common $(PAPERS:%=papers/%) compat $(if $(CHOSEN),,tests bench)),%.d)

$(BUILD)/common/plot.o: figures/style.gp
$(BUILD)/common/report/site/site.o: common/report/site/style.css common/report/site/script.js

$(BUILD)/common/libcommon.a: $(call objects,$(wildcard common/*.c))
	@rm -f $@.part && $(AR) qcs $@.part $^ && $(in_place)

# A paper's library is all in its subfolders but live/, the tools' main files and <paper>_APART, which holds
# the sources that need a library the figures do without. Its wrappers in compat/ go in too.
tools_of = $(wildcard papers/$1/tool/throng-*.c)
library_sources = $(filter-out papers/$1/live/% $(call tools_of,$1) $($1_APART),$(call under,$(patsubst %/,%,$(wildcard papers/$1/*/)) compat/papers/$1,%.c))

$(BUILD)/papers/%/libpaper.a: $$(call objects,$$(call library_sources,$$*))
	@mkdir -p $(@D) && rm -f $@.part && $(AR) qcs $@.part $^ && $(in_place)

$(EXPERIMENTS:%=$(BUILD)/papers/%): %: %.o $$(call libraries_for,$$@)
	$(link)

$(BUILD)/common/report/html.o: OWN_FLAGS = $(if $(MARKDOWN_LIBS),,-DWITHOUT_MARKDOWN)

$(REPORTER): $(call objects,$(wildcard common/report/*.c common/report/site/*.c)) $(BUILD)/common/libcommon.a
	$(call link,$(MARKDOWN_LIBS))

TOOL_SOURCES := $(foreach p,$(PAPERS),$(call tools_of,$p))
TOOLS := $(patsubst %.c,$(BUILD)/bin/%,$(notdir $(TOOL_SOURCES)))
source_of = $(filter %/$1.c,$(TOOL_SOURCES))

$(TOOLS): $(BUILD)/bin/%: $$(call objects,$$(call source_of,$$*) $$($$*_SOURCES)) \
                          $$(call libraries_for,$$(call source_of,$$*))
	$(call link,$($*_LIBS))

.PHONY: tools install uninstall
tools: $(TOOLS)
	@:

INSTALLED := $(call quoted,$(DESTDIR)$(PREFIX))

MANUALS := $(TOOLS:$(BUILD)/bin/%=$(BUILD)/man/%.1)

$(BUILD)/man/%.1: $(BUILD)/bin/%
	@mkdir -p $(@D)
	@help2man --no-info --output $@.part $< \
	    --name "$$($< --help | sed '/^Usage:/d; /^ /d' | tr '\n' ' ' | sed 's/^ *//; s/[.:] .*//')"
	@$(in_place)

install: $(MANUALS)
	install -d $(addprefix $(INSTALLED)/,bin share/man/man1 share/throng/examples $(PAPERS:%=share/throng/doc/%))
	install $(TOOLS) $(INSTALLED)/bin
	install -m 644 $(MANUALS) $(INSTALLED)/share/man/man1
	for paper in $(PAPERS); do install -m 644 papers/$$paper/*.md $(INSTALLED)/share/throng/doc/$$paper || exit; done
	cp -R $(wildcard $(PAPERS:%=data/inputs/%)) $(INSTALLED)/share/throng/examples
	$(foreach f,$(foreach p,$(PAPERS),$($p_INSTALL)),cp -R $f $(INSTALLED)/share/throng;)
	$(if $(EDITOR_ENGINE),install -m 644 $(EDITOR_ENGINE) $(INSTALLED)/share/throng/editor)

uninstall:
	rm -f $(addprefix $(INSTALLED)/bin/,$(notdir $(TOOLS)))
	rm -f $(addprefix $(INSTALLED)/share/man/man1/,$(notdir $(MANUALS)))
	rm -rf $(INSTALLED)/share/throng
