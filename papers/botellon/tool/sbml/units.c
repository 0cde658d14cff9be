#include "papers/botellon/tool/sbml/units.h"

#include "common/memory.h"

#include <math.h>

#define AVOGADRO 6.02214076e23

/* The molecules in one of a base unit, or NaN for a mass. */
static double molecules_in_kind(UnitKind_t kind)
{
    if (kind == UNIT_KIND_MOLE || kind == UNIT_KIND_AVOGADRO)
        return AVOGADRO;
    return kind == UNIT_KIND_GRAM || kind == UNIT_KIND_KILOGRAM ? NAN : 1;
}

static double molecules_in(Model_t *model, const char *unit)
{
    UnitDefinition_t *definition = Model_getUnitDefinitionById(model, unit);
    if (!definition)
        return molecules_in_kind(UnitKind_forName(unit));
    double molecules = 1;
    for (unsigned i = 0; i < UnitDefinition_getNumUnits(definition); i++) {
        const Unit_t *part = UnitDefinition_getUnit(definition, i);
        molecules *= pow(Unit_getMultiplier(part) * pow(10, Unit_getScale(part)) *
                             molecules_in_kind(Unit_getKind(part)),
                         Unit_getExponentAsDouble(part));
    }
    return molecules;
}

char *units_warning(const Sbml *sbml, const Species_t *species)
{
    Model_t *model = sbml->model;
    const char *unit = Species_isSetSubstanceUnits(species) ? Species_getSubstanceUnits(species)
                       : Model_isSetSubstanceUnits(model)   ? Model_getSubstanceUnits(model)
                                                            : "substance";
    const double molecules = molecules_in(model, unit);
    if (fabs(molecules - 1) < 1e-3)
        return NULL;
    Fault meaning = {"a mass"};
    if (!isnan(molecules))
        fault_set(&meaning, "%.3g molecules", molecules);
    return string_format(
        "%s:%d: warning: the unit of '%s' is %s, but a stochastic method takes each unit for one molecule. "
        "The noise, and any comparison with the fluid equations, are therefore not those of the real system. "
        "Save the model in particle numbers, or use --set to give the compartment a size that makes the "
        "amounts counts",
        sbml->file, place_of(species).line, Species_getId(species), meaning.text);
}
