# Cells are found by counting bits, which x86-64 has done in one instruction since 2008.
linz_CFLAGS := $(if $(filter x86_64-%,$(shell $(CC) -dumpmachine)),-mpopcnt) \
               $(call headers_of,libpng) $(call headers_of,expat) $(call headers_of,gdal)
linz_LIBS := $(call libraries_of,libpng zlib expat) -ltiff

linz_APART := $(wildcard papers/linz/tool/gis/*.c)
throng-map_SOURCES := $(linz_APART)
throng-map_LIBS := $(call libraries_of,gdal jansson sqlite3) -lbz2

# Pages that only read the runs of another, and pages that compare their own runs with the city's.
LINZ_SMALL_PAGES := $(addprefix linz/,fig14_small tab02_small_shares)
LINZ_CITY_PAGES := $(addprefix linz/,fig17_city_totals fig18_exits fig19_closure tab03_city_shares)
LINZ_BESIDE_CITY := linz/extra1_exact_strategies linz/extra3_capacity
LINZ_SMALL_BESIDE_CITY := $(if $(filter paper,$(SCALE))$(findstring --city-shares,$(ARGS)),linz/extra2_assisted)
$(foreach e,$(LINZ_SMALL_PAGES),$(eval $e_READS := linz/fig13_small_exits))
$(foreach e,$(LINZ_CITY_PAGES) $(LINZ_BESIDE_CITY) $(LINZ_SMALL_BESIDE_CITY),$(eval $e_READS := linz/fig16_city))

# ARGS given to such a page go to those runs too, less the options $1, which are the page's own.
linz_args_without = $(if $1,$(filter-out --$(firstword $1)=%,$(subst --$(firstword $1) ,--$(firstword $1)=,$(strip \
    $(call linz_args_without,$(wordlist 2,$(words $1),$1))))),$(ARGS))
linz_args_of = $(if $(filter $1,$(CHOSEN)),$(call linz_args_without,$2))
linz/fig13_small_exits_OPTIONS = $(if $(filter linz/fig13_small_exits,$(CHOSEN)),,$(call linz_args_of,$(LINZ_SMALL_PAGES)))
linz/fig16_city_OPTIONS = $(if $(filter linz/fig16_city,$(CHOSEN)),,$(or $(call linz_args_of,$(LINZ_CITY_PAGES)), \
    $(call linz_args_of,$(LINZ_BESIDE_CITY),replicas runs widenings exit-sizes), \
    $(call linz_args_of,$(LINZ_SMALL_BESIDE_CITY),replicas runs shares city-shares street-scales people iterations closes-at exit-size \
        $(if $(MAP),,widen))))

# A reading that is not fitted changes a rule of the model, so it also reaches the pages that have no row for it.
LINZ_READING := $(if $(READING),$(shell sed -n '/,fitted,/d; s/^fig13_small_exits,$(READING),[a-z]*,\([^,]*\),.*/\1/p' papers/linz/readings.csv))
$(foreach e,$(if $(LINZ_READING),$(filter linz/%,$(EXPERIMENTS))),$(eval \
    $e_OPTIONS += $$(if $$(call has_reading,$e,$(READING)),,$(LINZ_READING))))

ALONE += $(addprefix linz/,fig04_map fig09_field fig12_scenario) $(LINZ_SMALL_PAGES) $(LINZ_CITY_PAGES)
TIMED += linz/fig15_cost
LONG += linz/fig13_small_exits linz/fig16_city
SELF_CONTAINED += linz/readings/field-first/fig19_closure

# The district that extra8 compares, under the speed model of another paper's tool.
LINZ_DISTRICT := $(ROOT)/.state/linz/district.geojson
LINZ_DISTRICT_CROWD_thin := --people 150 --runs 10
LINZ_DISTRICT_CROWD_dense := --people 1500 --runs 10

$(LINZ_DISTRICT): papers/linz/study/district.awk data/inputs/linz/district.csv
	@mkdir -p $(@D)
	@LC_ALL=C awk -f $^ >$@.part && $(in_place)

$(ROOT)/data/linz/district_by_escape.%.csv: $(LINZ_DISTRICT) $(BUILD)/bin/throng-escape papers/linz/paper.mk
	@mkdir -p $(@D)
	@$(BUILD)/bin/throng-escape $< --model speed --route shortest --speed 1.34 --require-empty \
	    $(LINZ_DISTRICT_CROWD_$*) >$@.part && $(in_place)

$(call result,linz/extra8_district): $(patsubst %,$(ROOT)/data/linz/district_by_escape.%.csv,thin dense)

ifeq ($(filter pedestrians,$(PAPERS)),)
$(BUILD)/bin/throng-escape: FORCE | $(BUILD)/common/libcommon.a
	+@$(MAKE) -s -f common/make/rules.mk ONLY=pedestrians $@
endif

# The window that puts Linz's Hauptplatz in sector 64, as in the paper. MAP_WINDOW= centres it on another city.
MAP_WINDOW := --corner 48.3450,14.2487

ifneq ($(MAP),)
LINZ_RASTER := $(ROOT)/.state/linz/map.png
linz_OPTIONS := --map $(LINZ_RASTER)

# The checksum stands for the file, whose name may hold spaces.
$(LINZ_RASTER).call: FORCE
	$(call remember,$(shell cksum $(call quoted,$(MAP)) 2>&1) $(MAP_WINDOW))

$(LINZ_RASTER): $(LINZ_RASTER).call $(BUILD)/bin/throng-map
	@echo "  MAP   $@"
	@$(BUILD)/bin/throng-map $(call quoted,$(MAP)) $(MAP_WINDOW) --size 5000,10000 --cell 1.25 --output $@

$(call result,$(filter linz/%,$(EXPERIMENTS))) $(addprefix bench-linz/,city cluster planning step walk): $(LINZ_RASTER)
endif
