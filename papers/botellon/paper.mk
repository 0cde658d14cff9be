botellon_LIBS := -lklu

# libSBML serves throng-biopepa, its benchmark, and the test that validates what it writes. No figure needs it.
SBML_SOURCES := $(addprefix papers/botellon/tool/sbml/,compile.c document.c meaning.c operators.c translation.c units.c)
SBML_LIBS := $(call libraries_of,libsbml)
botellon_APART := $(SBML_SOURCES)
throng-biopepa_SOURCES := $(SBML_SOURCES)
throng-biopepa_LIBS := $(SBML_LIBS)
$(BUILD)/bench/botellon/reading: $(SBML_SOURCES:%.c=$(BUILD)/%.o)
$(BUILD)/bench/botellon/reading $(BUILD)/tests/papers/botellon/cli/suite: private LDLIBS += $(SBML_LIBS)

TIMED += botellon/tab01_ring_times botellon/tab02_grid_times

# extra6 compares processor times that it takes back to back, so other work on the machine hardly moves its ratios.
ALONE += $(addprefix botellon/,fig03_threshold fig05_near_threshold fig10_grid fig14_leaving tab03_matrix extra2_hysteresis \
                              extra6_accuracy_and_cost)
LONG += botellon/extra3_fluid_against_exact
